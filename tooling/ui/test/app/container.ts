// #region hot
import { createContainer } from 'quoin/mini';
import { screens } from './module';

// An edit to this file, or to any that it imports, runs it again. `data` outlives that.
await import.meta.hot?.data.app?.close();
export const app = createContainer({ modules: [screens] });
if (import.meta.hot) import.meta.hot.data.app = app;
await app.start();
// #endregion
