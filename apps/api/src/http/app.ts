import type { AppView } from '@quoin/bookshop';
import {
  Refusal,
  tenantOf,
  type ScopeEnv,
  type ScopeMiddleware,
  type ShopDirectory,
} from '@quoin/bookshop/server';
import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { compress } from 'hono/compress';
import { cors } from 'hono/cors';
import { routePath } from 'hono/route';
import { secureHeaders } from 'hono/secure-headers';
import type { Logger } from '../logger';
import { webFolder } from '../paths';
import type { ShopRequestScope } from '../scopes';
import { openRoutes } from './open-routes';
import { problemOf, respond } from './problems';
import { serve } from './route';
import { shopRoutes } from './shop-routes';
import { staffRoutes } from './staff-routes';
import { webRoutes } from './web';

/** The API under `/api`, and the web app everywhere else. */
export function createApp(
  app: AppView,
  directory: ShopDirectory,
  inShop: ScopeMiddleware<ShopRequestScope>,
  logger: Logger,
): Hono {
  const routes = [...shopRoutes, ...staffRoutes];

  const api = new Hono()
    .use(logRequests(logger), cors({ maxAge: 3600, exposeHeaders: ['Retry-After'] }), noStore)
    .get('*', compress())
    .use(bodyLimit({ maxSize: 64 * 1024, onError: tooLarge }))
    .route('/', serve(openRoutes(app, directory, routes)))
    .use(inShop)
    .route('/', serve(routes))
    .all('*', (c) => c.notFound());

  return new Hono()
    .use(pageProtection)
    .route('/api', api)
    .route('/', webRoutes(webFolder))
    .notFound((c) => respond(c, { status: 404, code: 'not-found', detail: 'There is no such route.' }))
    .onError((error, c) => respond(c, problemOf(error)));
}

function tooLarge(): never {
  throw new Refusal('too-large', 'The body is over 64 KiB.');
}

/** One URL answers differently for each shop, and stock changes with every order. */
const noStore: MiddlewareHandler = (c, next) => {
  c.header('Cache-Control', 'no-store');
  return next();
};

const pageProtection = secureHeaders({
  // Whatever ends TLS decides this.
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    defaultSrc: ["'self'"],
    imgSrc: ["'self'", 'data:'],
    fontSrc: ["'self'", 'data:'],
    styleSrc: ["'self'", "'unsafe-inline'"],
    baseUri: ["'self'"],
    frameAncestors: ["'none'"],
  },
});

/** Logs the route and not the path, since an order's id or a coupon's code is all it takes to use it. */
function logRequests(logger: Logger): MiddlewareHandler<ScopeEnv> {
  return async (c, next) => {
    const start = performance.now();
    await next();
    const { status } = c.res;
    const line = {
      tenant: tenantOf(c.var.scope),
      method: c.req.method,
      route: routePath(c),
      status,
      ms: Math.round(performance.now() - start),
    };
    if (status >= 500) logger.error({ ...line, err: c.error }, 'request failed');
    else logger.info(line, 'request');
  };
}
