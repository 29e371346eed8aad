import type { AppView } from '@quoin/bookshop';
import type { ShopDirectory } from '@quoin/bookshop/server';
import * as answers from './answers';
import { describeApi } from './openapi';
import { NotReady } from './problems';
import { route, type Route } from './route';

/** The routes that need no shop. One of them describes the whole API, `inShop` included. */
export function openRoutes(
  app: AppView,
  directory: ShopDirectory,
  inShop: readonly Route[],
): readonly Route[] {
  let description: object | undefined;
  const routes: readonly Route[] = [
    route({
      name: 'getHealth',
      method: 'get',
      path: '/health',
      summary: 'Whether this process can serve requests',
      answer: answers.health,
      async handle() {
        const health = await app.health();
        if (health.status !== 'ready') throw new NotReady(health);
        return { status: 'ok' as const };
      },
    }),
    route({
      name: 'listShops',
      method: 'get',
      path: '/shops',
      summary: 'All the shops',
      answer: answers.shops,
      handle: async () => ({ items: await directory.list() }),
    }),
    route({
      name: 'getOpenApi',
      method: 'get',
      path: '/openapi.json',
      summary: 'This document',
      answer: answers.document,
      handle: async () => (description ??= describeApi(routes, inShop)),
    }),
  ];
  return routes;
}
