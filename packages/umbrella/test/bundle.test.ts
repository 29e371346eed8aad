import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';

const dist = join(import.meta.dirname, '../dist');

/** The packages that an entry imports, and the source files that went into it and its chunks. */
function contents(entry: string) {
  const files = new Set([join(dist, entry)]);
  const packages = new Set<string>();
  const sources: string[] = [];
  for (const file of files) {
    sources.push(...JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources);
    for (const [, target] of readFileSync(file, 'utf8').matchAll(
      /(?:^(?:import|export) .*\bfrom |^import |\brequire\()['"]([^'"]+)['"]/gm,
    )) {
      if (target!.startsWith('.')) files.add(join(dirname(file), target!));
      else packages.add(target!);
    }
  }
  return { files: [...files], packages: [...packages].sort(), sources };
}

describe.each(['js', 'cjs'])('the built .%s bundle', (extension) => {
  // Loaded by Node itself, with no help from the test runner's resolver.
  const load = async (entry: string): Promise<any> => {
    const file = join(dist, `${entry}.${extension}`);
    return extension === 'cjs' ? createRequire(import.meta.url)(file) : import(file);
  };

  test('a book from home is accepted by checkout, through one repository instance', async () => {
    const shop = await load('index');
    const emma = { id: 'emma', title: 'Emma', priceCents: 899, currency: 'USD', stock: 3 };
    const repositories: { asked: string[] }[] = [];
    const repository = () => {
      const asked: string[] = [];
      repositories.push({ asked });
      return {
        search: async ({ q }: any) => (q && asked.push(`search ${q}`), { items: [emma], nextCursor: null }),
        find: async (id: string) => (asked.push(`find ${id}`), { ...emma, priceCents: 950 }),
      };
    };
    const host = shop.defineModule('host', [
      shop.value(shop.DeviceStorage, { getItem: () => null, setItem() {} }),
      shop.value(shop.Http, () => Promise.reject(new Error('offline'))),
      shop.value(shop.Log, { warn() {} }),
      shop.value(shop.RandomId, () => 'id'),
      shop.value(shop.Sharing, {}),
      shop.within(shop.ShopScope, [shop.scoped(shop.BookRepository, [], repository).override()]),
    ]);
    const app = shop.createContainer({ modules: [shop.bookshopModule, host], properties: { 'api.url': '' } });
    const models = new shop.ViewModelStore(await shop.openShop(app, { id: 'us', currency: 'USD' }));

    const list = models.get(shop.BookListViewModel, { args: [{ q: 'Emma' }] });
    await list.idle();
    models.get(shop.AddToCartViewModel).add(list.state.books[0]);
    const cart = models.get(shop.CartViewModel);
    await cart.idle();

    expect(cart.state.totals.totalCents).toBe(950);
    expect(repositories).toEqual([{ asked: ['search Emma', 'find emma'] }]);
    await app.close();
  });

  test('the client entries hold no server code, and the main one no React', () => {
    const isServer = (source: string) => /\/src\/(server|hono|tenancy|node)\b/.test(source);
    const [index, react, server] = ['index', 'react', 'server'].map((entry) =>
      contents(`${entry}.${extension}`),
    );
    expect(server!.sources.filter(isServer)).not.toEqual([]);
    expect([...index!.sources, ...react!.sources].filter(isServer)).toEqual([]);
    expect([index!.packages, react!.packages]).toEqual([['zod/mini'], ['react', 'zod/mini']]);
  });

  test.each(['function createContainer(', 'token("BookRepository")', 'function assessBasket('])(
    'all the entries together hold %s once',
    (code) => {
      const files = new Set(
        ['index', 'react', 'server'].flatMap((entry) => contents(`${entry}.${extension}`).files),
      );
      expect(
        [...files]
          .map((file) => readFileSync(file, 'utf8'))
          .join()
          .split(code),
      ).toHaveLength(2);
    },
  );
});
