export { fromNest } from './from-nest';
export { quoinModule, type QuoinModuleOptions } from './quoin-module';
export { nestToken } from './token';
