import type { Application, ErrorRequestHandler, Request } from 'express';
import { QuoinError } from '../../index';
import type { Visited } from '../http/visit';
import { workKey } from '../shared';

/** What is used of Express's insides, in versions 4 and 5. */
interface Routed {
  readonly parent?: Application;
  readonly _router?: { readonly stack: readonly object[] };
  readonly router?: { readonly stack?: readonly object[] };
}

type HandleError = (this: unknown, error: unknown, request: Request, ...rest: unknown[]) => unknown;

const WATCHED = Symbol.for('quoin.watched');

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
  if (!app || Object.hasOwn(app, WATCHED)) return;
  const routed = app as unknown as Routed;
  if (routed.parent) watchErrors(routed.parent);
  else {
    watchLayers(routed, isExpress4(app) ? 'handle_error' : 'handleError');
    // So that an error has a layer to pass through, even where the app has no error handler.
    app.use(passOn);
  }
  Reflect.set(app, WATCHED, true);
}

function watchLayers(app: Routed, name: string): void {
  const layer = (app._router ?? app.router)?.stack?.[0];
  const prototype = Object.getPrototypeOf(layer ?? {}) as Record<string, HandleError | undefined>;
  if (Object.hasOwn(prototype, WATCHED)) return;
  const handleError = prototype[name];
  if (typeof handleError !== 'function') {
    throw new QuoinError(
      'UNSUPPORTED_FRAMEWORK',
      `The layers of this Express router have no ${name}(), so a request that throws could be committed. Use Express 4 or 5.`,
    );
  }
  prototype[name] = function (error, request, ...rest) {
    const visit = (request as Visited)[workKey];
    return handleError.call(this, visit ? visit.fail(error) : error, request, ...rest);
  };
  Reflect.set(prototype, WATCHED, true);
}
