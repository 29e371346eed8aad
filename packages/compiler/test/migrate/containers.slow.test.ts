// Projects with more than one container: children, neighbours and other programs.
import { expect, test } from 'vitest';
import { expectSameObjects, legacy, migrate } from './harness';

const visits = `
  import { Container, ContainerModule, inject, injectable } from 'inversify';
  @injectable() export class Shelf {}
  @injectable() export class Basket { constructor(@inject('guest') readonly guest: string, readonly shelf: Shelf) {} }
  export const root = new Container();
  root.bind(Shelf).toSelf().inSingletonScope();
  export const visitModule = (guest: string) =>
    new ContainerModule(({ bind }) => {
      bind('guest').toConstantValue(guest);
      bind(Basket).toSelf().inSingletonScope();
    });`;

test("a module that a child loads is each scope's own", async () => {
  const app = legacy({
    'src/setup.ts': `${visits}
      export function openVisit(guest: string) {
        const child = new Container({ parent: root });
        child.load(visitModule(guest));
        return child;
      }`,
  });
  expect(await migrate('inversify')).toMatchObject({ code: 0, findings: [], registrations: 3, converted: 3 });
  const [objects] = expectSameObjects(
    app,
    `import { Basket, openVisit } from './setup.js';
    import { createAppContainer } from './wiring/container.js';
    import { RequestScope, tokens } from './wiring/tokens.js';
    const app = createAppContainer();
    const before = () => ['ann', 'bo'].map(openVisit).map((child) => [child.get(Basket), child.get(Basket)]);
    const after = () =>
      ['ann', 'bo'].map((guest) => app.createScope(RequestScope).supply(tokens.guest, guest)).map((scope) => [scope.get(Basket), scope.get(Basket)]);`,
  );
  expect(objects).toMatch(/ann.*bo/);
});

test.each([
  [
    'a child loads a list that cannot be told',
    `export const open = (modules: ContainerModule[]) => new Container({ parent: root }).load(...modules);`,
    /Basket was not converted: a child container is given wiring that cannot be followed/,
  ],
  [
    "a child's factory uses what differs for each child",
    `export function open(guest: string) { const child = new Container({ parent: root }); child.bind('hello').toDynamicValue(() => 'hello ' + guest); }`,
    /hello was not converted: `guest` differs for each child/,
  ],
  [
    'two children bind one identifier differently',
    `export function one() { new Container({ parent: root }).bind('x').to(Shelf); }
    export function two() { new Container({ parent: root }).bind('x').to(Basket); }`,
    /x was not converted: the child container made at .* has something else/,
  ],
  [
    "the parent's singleton needs what only a child has",
    `root.bind('kept').to(Basket).inSingletonScope();
    export const open = (guest: string) => new Container({ parent: root }).load(visitModule(guest));`,
    /kept was not converted: it is kept for all, and needs guest/,
  ],
  [
    'each call of a helper has a variable of its own',
    `function counter(name: string) { const seen: string[] = []; root.bind(name).toDynamicValue(() => seen); } counter('a'); counter('b');`,
    /b was not converted: `seen` changes with each call/,
  ],
  [
    'a child loads unknown modules, and a module class leaves its bindings to subclasses',
    `abstract class Base extends ContainerModule { constructor() { super((options) => this.setUp(options)); } abstract setUp(options: ContainerModuleLoadOptions): void; }
    export class Tools extends Base { setUp({ bind }: ContainerModuleLoadOptions) { bind('tool').to(Shelf).inSingletonScope(); } }
    import type { ContainerModuleLoadOptions } from 'inversify';
    export const open = (modules: Base[]) => new Container({ parent: root }).load(...modules);`,
    /tool was not converted: a child container is given wiring/,
  ],
  [
    'a loop makes children that differ',
    `for (const name of ['a', 'b']) { const child = new Container({ parent: root }); child.bind('x').toDynamicValue(() => name); }`,
    /x was not converted: the child container made at/,
  ],
  [
    'a constructor registers for each instance',
    `class Page { constructor(box: Container, path: string) { box.bind('page').toConstantValue(path); } } new Page(root, '/'); new Page(root, '/cart');`,
    /page was not converted: its constructor registers anew/,
  ],
  [
    'a binding is kept and changed later',
    `const binding = root.bind('late').to(Shelf); binding.inSingletonScope();`,
    /late was not converted: the binding is finished in another statement/,
  ],
])('it refuses where %s', async (_, more, reason) => {
  legacy({ 'src/setup.ts': `${visits}\n${more}` }, { types: [] });
  expect((await migrate('inversify', '--dry-run')).findings).toContainEqual(expect.stringMatching(reason));
});

test('two containers of one program stay two', async () => {
  const app = legacy({
    'src/setup.ts': `import { asValue, createContainer } from 'awilix';
      export const shop = createContainer(), office = createContainer();
      shop.register({ name: asValue('shop') });
      office.register({ name: asValue('office'), desks: asValue(2) });`,
  });
  expect(await migrate('awilix')).toMatchObject({ code: 0, converted: 3 });
  expectSameObjects(
    app,
    `import { office, shop } from './setup.js';
    import * as made from './wiring/container.js';
    import { tokens } from './wiring/tokens.js';
    const before = () => [shop, office].map((one) => [one.resolve('name'), one.hasRegistration('desks')]);
    const after = () => [made.createAppContainer(), made.createApp2Container()].map((one) => [one.getOptional(tokens.name), one.has(tokens.desks)]);`,
  );
});

test('one program is read, the others are named, and --entry chooses', async () => {
  const program = (name: string) => `import { container } from 'tsyringe';
    import { wire, wireSteps } from './setup.js';
    export function main() {
      wire(container);
      const child = container.createChildContainer();
      wireSteps(child);
      child.register('name', { useValue: '${name}' });
      return child.resolve('Line');
    }`;
  const app = legacy({
    'src/setup.ts': `import { inject, injectable, injectAll, Lifecycle, type DependencyContainer } from 'tsyringe';
      export class Mix {} export class Bake {}
      @injectable() export class Line { constructor(@injectAll('Step') readonly steps: object[], @inject('name') readonly name: string) {} }
      export function wire(box: DependencyContainer) {
        for (const type of [Mix, Bake]) box.register(type.name, { useClass: type });
        box.register('Line', { useClass: Line }, { lifecycle: Lifecycle.Singleton });
      }
      export function wireSteps(box: DependencyContainer) { box.registerType('Step', 'Mix'); box.registerType('Step', 'Bake'); }`,
    'src/server.ts': program('server'),
    'src/tool.ts': program('tool'),
  });
  expect(await migrate('tsyringe', '--dry-run')).toMatchObject({
    registrations: 6,
    findings: [expect.stringMatching(/^src\/tool.ts:1 This starts another program.*--entry src\/tool.ts/)],
  });
  expect((await migrate('tsyringe', '--entry', 'src/none.ts')).error).toContain('is no source file');
  expect(await migrate('tsyringe', '--entry', 'src/tool.ts')).toMatchObject({
    code: 0,
    findings: [],
    converted: 6,
  });
  const [objects] = expectSameObjects(
    app,
    `import { Line } from './setup.js';
    import { main as before } from './tool.js';
    import { createAppContainer } from './wiring/container.js';
    const after = () => createAppContainer().get(Line);`,
  );
  expect(objects).toMatch(/tool.*Mix.*Bake/);
});
