// All that is used of the insides of Next.js: the two stores in which it keeps the request under way. Its bundlers
// share these files between all copies of the application, and a version without them fails the build.
import { AsyncLocalStorage } from 'node:async_hooks';
import { ServerResponse } from 'node:http';
import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external.js';
import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';
import { after } from 'next/server.js';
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
  readonly isRequestClosed?: boolean;
  onClose?(listener: () => void): void;
}

/** As `after()`, which before Next.js 16.3 never calls a task that it is given once the client has left. */
export function afterResponse(task: () => Promise<void>): void {
  const context = workAsyncStorage.getStore()?.afterContext as AfterContext | undefined;
  if (context && context.isRequestClosed === undefined && responseOf(context)?.destroyed) after(task());
  else after(task);
}

/** Those versions show the response only by listening to it. */
function responseOf(context: AfterContext): ServerResponse | undefined {
  const { prototype } = ServerResponse;
  const own = Object.getOwnPropertyDescriptor(prototype, 'on');
  const listenedTo: ServerResponse[] = [];
  prototype.on = function (this: ServerResponse) {
    listenedTo.push(this);
    return this;
  };
  try {
    context.onClose?.(() => undefined);
  } finally {
    if (own) Object.defineProperty(prototype, 'on', own);
    else Reflect.deleteProperty(prototype, 'on');
  }
  return listenedTo[0];
}
