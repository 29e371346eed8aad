// All that is used of the insides of Next.js: the two stores in which it keeps the request under way. Its bundlers
// share these files between all copies of the application, and a version without them fails the build.
import { AsyncLocalStorage } from 'node:async_hooks';
import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external.js';
import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';
import { sharedAcrossCopies } from '../shared';

/** The async context in which this module was first loaded. With webpack or `import()`, that is some request's. */
const atFirstLoad = /* @__PURE__ */ sharedAcrossCopies('next.outsideRequests', () =>
  AsyncLocalStorage.snapshot(),
);

/** Runs `work` where `headers()` and `cookies()` fail, so that what outlasts a request cannot keep one user's. */
export function outsideRequests<T>(work: () => T): T {
  const none = undefined as never;
  return atFirstLoad(() => workAsyncStorage.run(none, () => workUnitAsyncStorage.run(none, work)));
}

/** An object that is the same throughout a request. Its headers are, but under `force-static` each call makes new ones. */
export function identityOf(headers: object): object {
  const store = workAsyncStorage.getStore();
  return store?.forceStatic ? store : headers;
}

/** What is read of the object behind `after()`. */
interface AfterContext {
  /** Since 16.3. */
  readonly isRequestClosed?: boolean;
  onClose?(listener: () => void): void;
}

export const afterContext = (): AfterContext | undefined =>
  workAsyncStorage.getStore()?.afterContext as AfterContext | undefined;
