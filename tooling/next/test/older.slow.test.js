import { startPostgres } from '@quoin/config/postgres';
import { findPostgres } from '@quoin/config/programs';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { installShop } from './project.js';
import { afterTheClientHasLeft, expectSingleToSeeNoRequest } from './shared.js';

const programs = findPostgres();

// Before 16.3, `after()` misses a client that has left.
describe.runIf(programs)('Next.js 16.2, built with webpack', () => {
  let shop, postgres, server;
  beforeAll(async () => {
    shop = await installShop({ next: '16.2.9' });
    await shop.build('--webpack');
    postgres = await startPostgres(programs);
    server = await shop.serve('start', { DATABASE_URL: postgres.url() });
  });
  afterAll(async () => {
    await server?.stop();
    await postgres?.close();
    shop?.remove();
  });

  test('a single is built outside the request that loaded quoin/next', () =>
    expectSingleToSeeNoRequest(server));
  afterTheClientHasLeft(() => server);
});
