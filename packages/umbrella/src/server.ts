export { compiledWiring } from 'quoin/compiled';
export * from 'quoin/hono';
export { inspector } from 'quoin/inspect';
export * from 'quoin/node';
export * from 'quoin/tenancy';

export * from '@quoin/checkout/server';
export * from '@quoin/data/server';
export * from '@quoin/home/server';

export { bookshopServerModule } from './server-module';
