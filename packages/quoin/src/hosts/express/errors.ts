import type { Application, ErrorRequestHandler, Request } from 'express';
import { visitKey, type Visited } from '../http/visit';

/** What is used of Express's insides, in versions 4 and 5. */
interface Routed {
  readonly parent?: Application;
  readonly _router?: { readonly stack: readonly object[] };
  readonly router: { readonly stack: readonly object[] };
}

type HandleError = (this: unknown, error: unknown, request: Request, ...rest: unknown[]) => unknown;

const WATCHED = Symbol.for('quoin.watched');

/** Marks `target`, and says whether this is the first time. */
const isNew = (target: object): boolean =>
  !Object.hasOwn(target, WATCHED) && Reflect.set(target, WATCHED, true);

/** Express 4 has its router under another name, and throws if asked for the new one. */
export const isExpress4 = (app: Application): boolean => '_router' in app;

const passOn: ErrorRequestHandler = (error, _request, _response, next) => next(error);

/**
 * Has each request's visit told of the error that its handler throws. Express tells a middleware nothing of
 * what happens after it, and an error handler may answer 200 or redirect, so the status is not enough to
 * decide on a commit. Every error passes through one method of the router's layers, which is wrapped here;
 * it does nothing for a request without a scope.
 */
export function watchErrors(app: Application | undefined): void {
  if (!app || !isNew(app)) return;
  const routed = app as unknown as Routed;
  if (routed.parent) return watchErrors(routed.parent);
  // So that an error has a layer to pass through, even where the app has no error handler.
  app.use(passOn);

  const [layer] = (routed._router ?? routed.router).stack;
  const prototype = Object.getPrototypeOf(layer) as Record<string, HandleError>;
  const name = isExpress4(app) ? 'handle_error' : 'handleError';
  const handleError = prototype[name];
  if (!handleError || !isNew(prototype)) return;
  prototype[name] = function (error, request, ...rest) {
    const visit = (request as Visited)[visitKey];
    return handleError.call(this, visit ? visit.fail(error) : error, request, ...rest);
  };
}
