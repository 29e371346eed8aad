import {
  createContainer,
  defineModule,
  value,
  type ContainerOf,
  type Extension,
  type Properties,
} from '@quoin/bookshop';
import { bookshopServerModule, compiledWiring } from '@quoin/bookshop/server';
import type { Hono } from 'hono';
import { InFront } from './http/listen';
import { platformModule } from './module';
import { servicesModule } from './services';

/** What `npm run dev` adds to the API. */
export interface DevTools {
  readonly extensions?: readonly Extension[];
  readonly inFront?: (app: Hono) => Hono;
}

export type ApiContainer = ContainerOf<
  [typeof bookshopServerModule, typeof platformModule, typeof servicesModule]
>;

export function createApiContainer(
  properties: readonly Properties[],
  { extensions = [], inFront = (app) => app }: DevTools = {},
): ApiContainer {
  return createContainer({
    modules: [
      bookshopServerModule,
      platformModule,
      servicesModule,
      defineModule('dev tools', [value(InFront, inFront)]),
    ],
    properties,
    extensions,
    allowOverride: false,
    wiring: compiledWiring,
  });
}
