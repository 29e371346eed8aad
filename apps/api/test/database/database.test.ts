import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { searchTests } from './search';
import { postgresPrograms, startShopPostgres } from '../support/postgres';
import { Database } from '../../src/database/database';
import { listings, offers } from '../../src/database/schema';

for (const engine of ['PGlite', 'PostgreSQL']) {
  describe.skipIf(engine === 'PostgreSQL' && !postgresPrograms)(`the database on ${engine}`, () => {
    let folder: string;
    let postgres: Awaited<ReturnType<typeof startShopPostgres>> | undefined;
    let database: Database;

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'quoin-rls-'));
      if (engine === 'PostgreSQL') postgres = await startShopPostgres();
      // As a superuser, whom no policy binds: the role alone must do the work.
      database = await Database.open(postgres?.url('shop') ?? '', folder);
    });
    afterAll(async () => {
      await database?.close();
      await postgres?.close();
      rmSync(folder, { recursive: true });
    });

    const tenantsSeenBy = (id: string) =>
      database.asTenant(id, (tx) => tx.selectDistinct({ id: listings.tenantId }).from(listings));

    it('limits a query that forgets its condition to the tenant’s rows', async () => {
      const seen = await Promise.all(['de', 'uk', 'de'].map(tenantsSeenBy));
      expect(seen).toEqual([[{ id: 'de' }], [{ id: 'uk' }], [{ id: 'de' }]]);
      expect(await database.shared(async (tx) => tx.$count(listings))).toBe(0);
    });

    it('limits an update that forgets its condition', async () => {
      const changed = await database.asTenant('de', (tx) =>
        tx.update(listings).set({ stock: 1 }).returning(),
      );
      expect(changed.map(({ tenantId }) => tenantId)).toEqual(Array(60).fill('de'));
    });

    it('refuses a row for another tenant', async () => {
      const row = { tenantId: 'uk', code: 'STRAY', label: 'Stray', rule: { type: 'three-for-two' as const } };
      await expect(database.asTenant('de', (tx) => tx.insert(offers).values(row))).rejects.toMatchObject({
        cause: { message: expect.stringContaining('row-level security') },
      });
    });

    it('runs under a role that cannot turn it off', async () => {
      const disable = sql`alter table listings disable row level security`;
      await expect(database.asTenant('de', (tx) => tx.execute(disable))).rejects.toMatchObject({
        cause: { message: expect.stringContaining('must be owner') },
      });
    });

    it('runs under a role that cannot read the jobs of other shops', async () => {
      await expect(
        database.asTenant('de', (tx) => tx.execute(sql`select data from pgboss.job`)),
      ).rejects.toMatchObject({
        cause: { message: expect.stringContaining('permission denied') },
      });
    });

    describe('search', () => searchTests(() => database));
  });
}
