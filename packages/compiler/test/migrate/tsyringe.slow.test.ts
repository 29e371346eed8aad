import { expect, test } from 'vitest';
import { expectSameObjects, legacy, migrate } from './harness';

test('the modules build what tsyringe builds, in the container and in its children', async () => {
  const app = legacy({
    'src/parts.ts': `
      import { inject, injectable, injectAll, Lifecycle, registry, scoped, singleton } from 'tsyringe';
      export const closed: string[] = [];
      export interface Disk { kind: string }
      export class Local { kind = 'local'; }
      export class Cloud { kind = 'cloud'; }
      export class Plain {}
      @singleton() export class Db { dispose() { closed.push('db'); } }
      @injectable() export class Books { constructor(readonly db: Db, readonly plain: Plain) {} }
      @scoped(Lifecycle.ContainerScoped) export class Basket { constructor(@inject('user') readonly user: string) {} }
      @injectable() export class Checkout {
        constructor(
          readonly basket: Basket,
          @inject('Books') readonly books: Books,
          @inject('Disk') readonly disk: Disk,
          @injectAll('Backup') readonly backups: Disk[],
          @inject('Backup') readonly last: Disk,
          @inject('none', { isOptional: true }) readonly none?: Disk,
        ) {}
      }
      @registry([{ token: 'Backup', useClass: Local }, { token: 'Backup', useClass: Cloud, options: { lifecycle: Lifecycle.Singleton } }])
      export class Backups {}`,
    'src/setup.ts': `
      import { container, instanceCachingFactory } from 'tsyringe';
      import { Books, Cloud, Db, Local, type Disk } from './parts.js';
      const disks = { local: Local, cloud: Cloud };
      container.registerSingleton<Disk>('Disk', disks[process.argv[2] as 'local' | 'cloud']);
      container.register('Books', { useClass: Books });
      container.register('Database', { useToken: Db });
      container.registerInstance('limit', 5).register('limit', { useValue: 10 });
      container.register('stats', { useFactory: instanceCachingFactory((c) => ({ db: c.resolve(Db), limit: c.resolve<number>('limit') })) });
      container.register('fresh', { useFactory: (c) => [c.resolve(Books), c.resolve(Books)] });
      export function childFor(user: string) {
        const child = container.createChildContainer();
        child.register('user', { useValue: user });
        return child;
      }`,
  });
  const report = await migrate('tsyringe');
  expect(report).toMatchObject({ code: 0, findings: [], registrations: 15, converted: 15 });

  const [local, cloud] = expectSameObjects(
    app,
    `import { container } from 'tsyringe';
    import { Checkout, closed } from './parts.js';
    import { childFor } from './setup.js';
    import { createAppContainer } from './wiring/container.js';
    import { RequestScope, tokens } from './wiring/tokens.js';
    const names = ['Database', 'stats', 'stats', 'fresh', 'fresh', 'limit'] as const;
    async function before() {
      const got = names.map((name) => container.resolve(name));
      const sales = ['ann', 'bo'].map(childFor).map((child) => [child.resolve(Checkout), child.resolve(Checkout)]);
      await container.dispose();
      return [got, sales, closed.splice(0)];
    }
    async function after() {
      const app = createAppContainer();
      const got = names.map((name) => app.getOptional(tokens[name]));
      const scopes = ['ann', 'bo'].map((user) => app.createScope(RequestScope).supply(tokens.user, user));
      const sales = scopes.map((scope) => [scope.get(Checkout), scope.get(Checkout)]);
      await app.close();
      return [got, sales, closed.splice(0)];
    }`,
    ['local', 'cloud'],
  );
  expect(local).toMatch(/"disk",\["Local.*"bo".*"db"/);
  expect(cloud).toMatch(/"disk",\["Cloud/);
});
