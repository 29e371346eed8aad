import { startPostgres } from '@quoin/config/postgres';
import { findPostgres } from '@quoin/config/programs';
import { afterAll, beforeAll, describe, vi } from 'vitest';
import { hosts } from './hosts';
import { contract } from './suite';

const programs = findPostgres();

// Next.js is held to the same contract in `tooling/next`.
describe.skipIf(!programs)('a unit of work', () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  beforeAll(async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    postgres = await startPostgres(programs);
  });
  afterAll(() => postgres.close());

  describe.each(Object.entries(hosts))('under %s', (_, host) => contract(host, () => postgres.url()));
});
