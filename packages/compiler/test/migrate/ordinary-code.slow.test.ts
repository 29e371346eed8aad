// Wiring that is written with helpers, loops, functions and subclasses. Each case runs both containers.
import { expect, test } from 'vitest';
import { expectSameObjects, legacy, migrate } from './harness';

const wiring = `import { createAppContainer } from './wiring/container.js';
  import * as keys from './wiring/tokens.js';
  const tokens: any = keys.tokens;`;

test('Inversify: helpers at each call, tables, returned bindings and module classes', async () => {
  const app = legacy({
    'src/setup.ts': `
      import { Container, ContainerModule, injectable, multiInject, type Bind } from 'inversify';
      type Type = new (...args: any[]) => object;
      export const Ids = { oven: Symbol.for('oven'), till: Symbol.for('till') };
      @injectable() export class Oven { heat = 220; }
      @injectable() export class WoodOven extends Oven { wood = true; }
      @injectable() export class Till { cents = 0; }
      @injectable() export class Bell { ring = true; }
      export class Sign { constructor(readonly text: string) {} }
      @injectable() export class Menu { constructor(@multiInject('dish') readonly dishes: Sign[]) {} }
      export const box = new Container();

      function provide(id: symbol, type: Type) { if (!box.isBound(id)) box.bind(id).to(type).inSingletonScope(); }
      const bound = (name: string, type: Type) => box.bind(name).to(type);
      function dish(name: string) { const sign = new Sign('hot ' + name); box.bind('dish').toConstantValue(sign); }
      function sign(name: string, made: Sign, { shared = false }: { shared?: boolean }) {
        if (shared) box.bind(name + 'Sign').toConstantValue(made);
        else box.bind(\`\${name}Sign\`).toDynamicValue(() => new Sign(name));
      }
      function addBell<Options extends { loud: boolean }>(to: Container, options: Options) {
        if (options.loud) to.bind('bell').to(Bell);
      }
      export class Kitchen extends ContainerModule {
        constructor(private readonly town: string) { super(({ bind }) => this.setUp(bind)); }
        protected setUp(bind: Bind) {
          bind('stove').to(this.ovenType()).inSingletonScope();
          bind('town').toConstantValue(this.town);
        }
        protected ovenType(): Type { return Oven; }
      }
      export class RusticKitchen extends Kitchen {
        protected override setUp(bind: Bind) { super.setUp(bind); bind('spare').to(super.ovenType()); }
        protected override ovenType() { return WoodOven; }
      }
      export function wire() {
        provide(Ids.oven, Oven);
        provide(Ids.oven, WoodOven);
        provide(Ids.till, Till);
        bound('one', Till).inSingletonScope();
        bound('each', Till);
        for (const name of ['soup']) dish(name);
        ['pie'].forEach(dish);
        for (const [name, type] of Object.entries({ menu: Menu, gong: Bell })) box.bind(name).to(type);
        for (const [name, type] of [['left', Oven], ['right', WoodOven]] as const) bound(name, type);
        sign('door', new Sign('open'), { shared: true });
        sign('wall', new Sign('unused'), {});
        addBell(box, { loud: process.argv[2] === 'loud' });
        box.load(new RusticKitchen('Ghent'));
      }`,
  });
  const report = await migrate('inversify');
  expect(report).toMatchObject({ code: 0, findings: [], registrations: 16, converted: 16, isExact: true });
  const [loud, quiet] = expectSameObjects(
    app,
    `${wiring}
    import * as setup from './setup.js';
    const names = 'oven till one each menu gong left right doorSign wallSign bell stove town spare'.split(' ').flatMap((name) => [name, name]);
    const moved: Record<string, string> = ${JSON.stringify(Object.fromEntries(report.keys.map(({ from, to }: any) => [from.replace(/Ids\.|'/g, ''), to])))};
    function before() {
      setup.wire();
      return names.map((name) => setup.box.get((setup.Ids as any)[name] ?? name, { optional: true }));
    }
    function after() {
      const app = createAppContainer();
      return names.map((name) => app.getOptional(tokens[name] ?? (setup as any)[moved[name]!]));
    }`,
    ['loud', 'quiet'],
  );
  for (const part of [/hot soup.*hot pie/, /open/, /wall/, /WoodOven/, /Ghent/]) expect(loud).toMatch(part);
  expect(quiet).not.toBe(loud);
});

test('Awilix: resolvers from functions and methods, wrappers, formatName and awilix-manager', async () => {
  const app = legacy({
    'src/parts/wood-oven.part.ts': 'export default () => ({ heat: 220 });',
    'src/parts/sign.part.ts': `export default function makeSign({ town }: { town: string }) { return { town, isLit: false, init() { this.isLit = true; } }; }`,
    'src/parts/bell.part.ts': 'export default function () { return { ring: true }; }',
    'src/setup.ts': `
      import { asClass, asFunction, asValue, createContainer } from 'awilix';
      import { AwilixManager } from 'awilix-manager';
      export const events: string[] = [];
      export class Oven { heat = 220; }
      export class Till { cents = 0; }
      export class Poller { async open() { events.push('open'); } async shut() { events.push('shut'); } }
      const shared = <T>(type: new (...args: any[]) => T) => asClass(type).singleton();
      function basics({ town }: { town: string }) {
        const limits = { town, most: 3 };
        return { town: asValue(town), limits: asValue(limits), rules: asValue({ limits }) };
      }
      class Feature { resolvers() { return { till: shared(Till), spare: asClass(this.spare) }; } spare: new () => object = Till; }
      class Bakery extends Feature { override spare = Oven; }
      const formatName = (file: string) => file.split(/[.-]/).map((part, at) => (at === 0 ? part : part.charAt(0).toUpperCase() + part.slice(1))).join('');
      export const box = createContainer();
      box.register({ ...basics({ town: 'Ghent' }), oven: shared(Oven) });
      box.register(new Bakery().resolvers());
      box.register({
        poller: asClass(Poller, { lifetime: 'SINGLETON', asyncInit: 'open', asyncDispose: 'shut' }),
        idle: asClass(Poller, { lifetime: 'SINGLETON', asyncInit: 'open', enabled: false }),
      });
      await box.loadModules(['parts/*.part.js', ['parts/sign.part.js', { asyncInit: 'init' }]], {
        cwd: import.meta.dirname, esModules: true, formatName, resolverOptions: { register: asFunction, lifetime: 'SINGLETON' },
      });
      export const manager = new AwilixManager({ diContainer: box, asyncInit: true, asyncDispose: true });`,
  });
  expect(await migrate('awilix')).toMatchObject({ code: 0, findings: [], registrations: 11, converted: 11 });
  const [objects] = expectSameObjects(
    app,
    `${wiring}
    import { box, events, manager, Till } from './setup.js';
    const names = 'town limits rules oven till spare poller idle woodOvenPart signPart bellPart'.split(' ').flatMap((name) => [name, name]);
    async function before() {
      await manager.executeInit();
      const got = names.map((name) => box.resolve(name));
      await manager.executeDispose();
      return [got, events.splice(0)];
    }
    async function after() {
      const app = createAppContainer();
      await app.start();
      const got = names.map((name) => app.getOptional(tokens[name] ?? Till));
      await app.close();
      return [got, events.splice(0)];
    }`,
  );
  expect(objects).toMatch(/"isLit","true".*"0","open"\],\["1","shut"\]\]/);
});

test("Nest: providers from functions and lists, and @nestjs/config's keys", async () => {
  const app = legacy({
    'src/oven.config.ts': `import { registerAs } from '@nestjs/config';
      export default registerAs('oven', () => ({ heat: 220 }));`,
    'src/app.ts': `
      import { Inject, Injectable, Module, Scope } from '@nestjs/common';
      import { ConfigModule, registerAs, type ConfigType } from '@nestjs/config';
      import ovenConfig from './oven.config.js';
      export const tillConfig = registerAs('till', async () => ({ float: 50 }));
      export class Queue { constructor(readonly name: string) {} }
      const InjectQueue = (name: string) => Inject('queue:' + name);
      const queue = (name: string) => ({ provide: 'queue:' + name, useFactory: () => new Queue(name) });
      function labels(...names: string[]) { return names.map((name) => ({ provide: name, useValue: name.toUpperCase() })); }
      @Injectable({ scope: Scope.TRANSIENT }) export class Gauge { constructor(@Inject(ovenConfig.KEY) readonly config: ConfigType<typeof ovenConfig>) {} }
      @Injectable() export class Shop {
        constructor(
          readonly gauge: Gauge,
          @Inject(ovenConfig.KEY) readonly oven: ConfigType<typeof ovenConfig>,
          @Inject(tillConfig.KEY) readonly till: ConfigType<typeof tillConfig>,
          @InjectQueue('mail') readonly mail: Queue,
          @InjectQueue('post') readonly post: Queue,
          @Inject('a') readonly a: string,
          @Inject('c') readonly c: string,
        ) {}
      }
      @Module({
        imports: [ConfigModule.forRoot({ load: [ovenConfig] }), ConfigModule.forFeature(tillConfig)],
        providers: [Shop, Gauge, queue('mail'), queue('post'), ...labels('a', 'b'), ...labels('c')],
        exports: [Shop],
      })
      export class AppModule {}`,
  });
  expect(await migrate('nest')).toMatchObject({ code: 0, registrations: 7, converted: 7, isExact: true });
  const [objects] = expectSameObjects(
    app,
    `import { NestFactory } from '@nestjs/core';
    import { AppModule, Shop } from './app.js';
    import { createAppContainer } from './wiring/container.js';
    const before = async () => (await NestFactory.createApplicationContext(AppModule, { logger: false })).get(Shop);
    const after = () => createAppContainer().getAsync(Shop);`,
  );
  expect(objects).toMatch(/"A".*"C".*220.*mail.*post.*50/);
});
