export { appOf, type AppView } from './app-state';
export { healthCheck, type Health } from './health';
export { service, type PartlyStopped, type ServiceContext, type ServiceOptions } from './service';
export { startApp, type App, type AppOptions } from './start-app';
export { withScope } from './with-scope';
