import { choose, defineModule, defineScope, factory, property, single, singleAsync, value } from 'quoin';
import { compiledWiring } from 'quoin/compiled';
import { createTenants } from 'quoin/tenancy';
import { checkModules, createTestContainer, withTestContainer } from 'quoin/testing';
import { describe, expect, test, vi } from 'vitest';
import { key, rejection, thrown } from '../../core/support';

const [Db, Pool, Books] = [key('Db'), key('Pool'), key('Books')];

describe('replace', () => {
  const connect = vi.fn();
  const real = defineModule('postgres', [
    singleAsync(Pool, [property('url'), key('Gone')], connect),
    single(Db, [Pool], Object),
  ]);
  const fake = defineModule('memory', [value(Db, 'memory')]);
  const books = defineModule('books', [real, single(Books, [Db], (db) => `books in ${db}`)]);
  const replace = [[real, fake]] as const;

  test('takes the place of a module wherever it is included, and nothing of that is checked or started', async () => {
    const modules = [real, choose('mode', { books }, { default: 'books' })];
    const seen = await withTestContainer({ modules, replace }, (app) => [app.get(Books), app.has(Pool)]);
    expect(seen).toEqual(['books in memory', false]);
    expect(await checkModules({ modules, replace })).toEqual(['Db', 'Books']);
    expect(connect).not.toHaveBeenCalled();
  });

  test('holds for a later load, and warns while it replaces nothing', async () => {
    const warn = vi.fn();
    const app = createTestContainer({ modules: [], replace, logger: { warn } });
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('Nothing includes module "postgres"'),
    );
    await app.load(books);
    expect(app.get(Books)).toBe('books in memory');
  });

  test('lets a fake include the real module, and overrides reach its private definitions', () => {
    const plain = defineModule('plain', [value(Pool, 'pool')]);
    const own = key('Own');
    const spy = defineModule('spy', [plain, value(own, 'own').private(), factory(Db, [Pool, own], Array)]);
    const app = createTestContainer({
      modules: [plain],
      replace: [[plain, spy]],
      overrides: [value(own, 'fake')],
    });
    expect(app.get(Db)).toEqual(['pool', 'fake']);
  });

  test('must be pairs of modules', () => {
    expect(thrown(() => createTestContainer({ modules: [], replace: [real, fake] as never })).code).toBe(
      'INVALID_OPTIONS',
    );
  });
});

describe('looking for scopes that are left open', () => {
  test('leaves compiled wiring on, so that a test runs what production runs', () => {
    const modules = [defineModule('app', [factory(Books, [], () => new Error().stack)])];
    const app = createTestContainer({ modules, wiring: compiledWiring.after(0) });
    expect(app.get(Books)).toMatch(/at wired\d+/);
  });

  test('passes over an idle tenant, but not over a scope that is left open under one', async () => {
    await withTestContainer({ modules: [] }, (app) =>
      createTenants(app, { ids: ['north'] }).run('north', () => {}),
    );
    const leaking = withTestContainer({ modules: [] }, (app) =>
      createTenants(app, { ids: ['north'] }).run(
        'north',
        (tenant: any) => void tenant.createScope(defineScope('visit', { parent: tenant.kind })),
      ),
    );
    expect((await rejection(leaking)).message).toMatch(/left 1 scope[^]*"visit"/);
  });
});
