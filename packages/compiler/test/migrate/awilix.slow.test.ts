import { expect, test } from 'vitest';
import { expectSameObjects, legacy, migrate } from './harness';

test('the modules build what Awilix builds, from the cradle, by names and from loaded files', async () => {
  const app = legacy({
    'src/parts.ts': `
      export const closed: string[] = [];
      export interface Cradle { url: string; db: Db; database: Db; books: Books; user: string; basket: Basket; sale: object; report: Report; priceList: object }
      export class Db { url: string; constructor({ url }: Cradle) { this.url = url; } }
      export class Books { db: Db; constructor(deps: Cradle) { this.db = deps.db; } }
      export class Basket { user: string; constructor({ user }: { user: string }) { this.user = user; } }
      export class Report { constructor(readonly books: Books, readonly title = 'untitled') {} }
      export const makeSale = ({ basket, books }: Pick<Cradle, 'basket' | 'books'>) => ({ basket, books });`,
    'src/services/price-list.ts': `
      import type { Db } from '../parts.js';
      export default class PriceList { db: Db; constructor({ db }: { db: Db }) { this.db = db; } }`,
    'src/setup.ts': `
      import { aliasTo, asClass, asFunction, asValue, createContainer, Lifetime } from 'awilix';
      import { Basket, Books, closed, Db, makeSale, Report, type Cradle } from './parts.js';
      export const container = createContainer<Cradle>();
      const shared = { url: asValue('db://shop'), database: aliasTo<Db>('db') };
      container.register({
        ...shared,
        db: asClass(Db).singleton().disposer((db) => closed.push(db.url)),
        books: asClass(Books),
        basket: asClass(Basket, { lifetime: Lifetime.SCOPED }),
        sale: asFunction(makeSale),
      });
      container.register('report', asClass(Report).classic());
      await container.loadModules(['services/*.js'], {
        cwd: import.meta.dirname, formatName: 'camelCase', esModules: true, resolverOptions: { lifetime: Lifetime.SINGLETON },
      });
      export function scopeFor(user: string) {
        const scope = container.createScope();
        scope.register({ user: asValue(user) });
        return scope;
      }`,
  });
  const report = await migrate('awilix');
  expect(report).toMatchObject({ code: 0, findings: [], registrations: 9, converted: 9 });

  const [objects] = expectSameObjects(
    app,
    `import { Basket, Books, closed, Db, Report } from './parts.js';
    import { container, scopeFor } from './setup.js';
    import { createAppContainer } from './wiring/container.js';
    import { RequestScope, tokens } from './wiring/tokens.js';
    async function before() {
      const { db, database, books, report, priceList } = container.cradle;
      const sales = ['ann', 'bo'].map(scopeFor).map(({ cradle }) => [cradle.sale, cradle.sale, cradle.basket]);
      const got = [db, database, books, report, priceList, container.cradle.priceList, sales];
      await container.dispose();
      return [got, closed.splice(0)];
    }
    async function after() {
      const app = createAppContainer();
      const scopes = ['ann', 'bo'].map((user) => app.createScope(RequestScope).supply(tokens.user, user));
      const sales = scopes.map((scope) => [scope.get(tokens.sale), scope.get(tokens.sale), scope.get(Basket)]);
      const got = [app.get(Db), app.get(tokens.database), app.get(Books), app.get(Report), app.get(tokens.priceList), app.get(tokens.priceList), sales];
      await app.close();
      return [got, closed.splice(0)];
    }`,
  );
  expect(objects).toMatch(/untitled.*PriceList.*"bo"/);
});

test('a variable that other code uses too stays where it is, and the module is handed it', async () => {
  const app = legacy({
    'src/main.ts': `
      import { createServer } from 'node:http';
      import { asValue, createContainer } from 'awilix';
      export function main() {
        const server = createServer();
        const limits = { body: 100 };
        createContainer().register({ server: asValue(server), "it's \\"odd\\"\\n*/": asValue(limits) });
        server.listen(0);
      }`,
  });
  await migrate('awilix');
  const written = app.read('src/wiring/app.module.ts');
  expect(written).toMatch(/export function appModule\(\{\s+server,?\s+\}: \{\s+server: Server</);
  expect(written).toContain(', { body: 100 })');
  expect(written).toContain(`tokens['it\\'s "odd"\\n*/']`);
  expect(written).not.toMatch(/createServer|listen/);
});

test('inject(), a list of resolvers and a name taken from the cradle build what Awilix builds', async () => {
  const app = legacy({
    'src/parts.ts': `
      export const calls: string[] = [];
      export class Db {}
      export class Login { db: Db; constructor({ db }: { db: Db }) { this.db = db; } }
      export class Logout {}
      export class Bus { constructor(readonly handlers: object[], readonly retries: number, readonly store: Db) {} }`,
    'src/setup.ts': `
      import { asClass, asValue, createContainer, type AwilixContainer, type Resolver } from 'awilix';
      import { Bus, calls, Db, Login, Logout } from './parts.js';
      function asArray<T>(resolvers: Resolver<T>[]): Resolver<T[]> {
        return { resolve: (scope: AwilixContainer) => resolvers.map((one) => one.resolve(scope)) };
      }
      export function setUp() {
        const container = createContainer<{ db: Db; retries: number; handlers: object[]; bus: Bus }>();
        calls.push('connect');
        container.register({
          db: asClass(Db).singleton(),
          retries: asValue(1),
          handlers: asArray<object>([asClass(Login).singleton(), asClass(Logout)]),
          bus: asClass(Bus).classic().inject((scope) => ({ retries: 3, store: scope.resolve<Db>('db') })),
        });
        const { bus } = container.cradle;
        return container.register({ server: asValue({ first: bus }) });
      }`,
  });
  expect(await migrate('awilix')).toMatchObject({
    findings: [expect.stringMatching(/:9 `calls.push\('connect'\);` ran among the registrations/)],
    registrations: 5,
    converted: 5,
  });
  const [objects] = expectSameObjects(
    app,
    `import { Bus } from './parts.js';
    import { setUp } from './setup.js';
    import { createAppContainer } from './wiring/container.js';
    import { tokens } from './wiring/tokens.js';
    const [old, app] = [setUp().cradle, createAppContainer()];
    const before = () => [old.bus, old.bus, (old as { server?: object }).server, old.retries];
    const after = () => [app.get(Bus), app.get(Bus), app.get(tokens.server), app.get(tokens.retries)];`,
  );
  expect(objects).toMatch(/Login.*Logout.*"retries","3"/);
});
