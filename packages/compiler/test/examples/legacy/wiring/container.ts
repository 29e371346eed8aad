import { createContainer } from 'quoin';
import { appModule } from './app.module';

/** Makes the container. Await its `start()`, which builds the eager definitions. */
export function createAppContainer() {
  return createContainer({ modules: [appModule], allowOverride: false });
}
