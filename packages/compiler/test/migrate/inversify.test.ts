import { expect, test } from 'vitest';
import { tsc } from '../project';
import { expectSameObjects, legacy, migrate } from './harness';

const parts = `
  import { inject, injectable, multiInject, named, optional, postConstruct, preDestroy, tagged } from 'inversify';
  export const TYPES = {
    Clock: Symbol.for('Clock'), Store: Symbol('Store'), Rule: 'rule', Mailer: Symbol.for('Mailer'), Till: Symbol.for('Till'),
    Url: Symbol.for('Url'), Pool: Symbol.for('Pool'), Audit: Symbol.for('Audit'), Absent: Symbol.for('Absent'),
    MakeTill: Symbol.for('MakeTill'), Timer: Symbol.for('Timer'), Routes: Symbol.for('Routes'), Cache: Symbol.for('Cache'),
  };
  export const events: string[] = [];
  export interface Clock { now(): number }
  export interface Store { kind: string }
  export interface Rule { rate: number }
  export class Pool { size = 0; constructor(readonly url: string) {} }
  export class Mailer { constructor(readonly via: string) {} }
  export class Audit { constructor(readonly clock: Clock, readonly pool: Pool, readonly label = '') {} }
  @injectable() export class SystemClock { now() { return 1; } }
  @injectable() export class Tax { rate = 0.2; }
  @injectable() export class Tip { rate = 0.1; }
  @injectable() export class MemoryStore { kind = 'memory'; }
  @injectable() export class SqlStore {
    kind = 'sql';
    isOpen = false;
    constructor(@inject(TYPES.Pool) readonly pool: Pool) {}
    @postConstruct() open() { this.isOpen = true; }
    @preDestroy() shut() { events.push('shut'); }
  }
  @injectable() export class Till {
    @inject(TYPES.Clock) private clock!: Clock;
    constructor(
      @inject(TYPES.Store) readonly store: Store,
      @multiInject(TYPES.Rule) readonly rules: Rule[],
      @inject(TYPES.Mailer) @named('bulk') readonly bulk: Mailer,
      @inject(TYPES.Mailer) @tagged('urgent', true) readonly urgent: Mailer,
      @inject(TYPES.Absent) @optional() readonly absent?: Clock,
    ) {}
    time() { return this.clock.now(); }
  }
  @injectable() export class Shop { constructor(readonly tax: Tax, @inject(TYPES.Till) readonly till: Till) {} }`;

test('the modules build what Inversify builds, under each condition', async () => {
  const app = legacy({
    'src/parts.ts': parts,
    'src/mail.ts': `
      import { ContainerModule } from 'inversify';
      import { Mailer, TYPES } from './parts.js';
      export const mail = new ContainerModule(({ bind }) => {
        bind(TYPES.Mailer).toConstantValue(new Mailer('queue')).whenNamed('bulk');
        bind(TYPES.Mailer).toDynamicValue((context) => new Mailer(context.get(TYPES.Url))).whenTagged('urgent', true);
      });`,
    'src/setup.ts': `
      import { Container } from 'inversify';
      import { mail } from './mail.js';
      import * as parts from './parts.js';
      import { Audit, MemoryStore, Pool, Shop, SqlStore, SystemClock, Tax, Till, Tip, TYPES, type Clock } from './parts.js';
      export async function build(mode: string) {
        const container = new Container();
        const url = await Promise.resolve('db://' + mode);
        container.bind<string>(TYPES.Url).toConstantValue(url);
        container.bind<Clock>(TYPES.Clock).to(SystemClock).inSingletonScope();
        container.bind(TYPES.Timer).toService(TYPES.Clock);
        if (mode === 'sql') {
          const pool = new Pool(url);
          pool.size = 4;
          container.bind(TYPES.Pool).toConstantValue(pool);
          container.bind(TYPES.Store).to(SqlStore).inSingletonScope();
        } else container.bind(TYPES.Store).to(MemoryStore);
        container.bind(TYPES.Audit).toConstantValue(
          mode === 'sql' ? new Audit(container.get(TYPES.Clock), container.get(TYPES.Pool)) : 'no audit',
        );
        for (const rule of [Tax, Tip]) container.bind<parts.Rule>(TYPES.Rule).to(rule);
        [Tax, Shop].forEach((one) => container.bind<Tax | Shop>(one).toSelf());
        if (!container.isBound(TYPES.Clock)) container.bind(TYPES.Clock).toConstantValue({ now: () => 2 });
        container.bind(TYPES.Till).to(Till);
        const routes = new Map([['clock', container.get<Clock>(TYPES.Clock)]]);
        routes.set('timer', container.get(TYPES.Timer));
        container.bind(TYPES.Routes).toConstantValue(routes);
        container.bind(TYPES.Cache).toResolvedValue((clock: Clock) => ({ clock }), [TYPES.Clock]).inSingletonScope();
        container.bind<() => Till>(TYPES.MakeTill).toFactory((context) => () => context.get<Till>(TYPES.Till));
        await container.load(mail);
        return container;
      }`,
  });
  const report = await migrate('inversify');
  expect(report).toMatchObject({ code: 0, findings: [], registrations: 18, converted: 18 });
  expect(app.read('src/wiring/tokens.ts')).toContain("Clock: token('Clock').of<Clock>()");
  expect(app.read('src/wiring/app.module.ts')).toContain('single(SystemClock).as(tokens.Clock)');

  const [sql, memory] = expectSameObjects(
    app,
    `import { events, Shop, TYPES, type Till } from './parts.js';
    import { build } from './setup.js';
    import { createAppContainer } from './wiring/container.js';
    import { tokens } from './wiring/tokens.js';
    const mode = process.argv[2] as string;
    const names = ['Clock', 'Timer', 'Store', 'Store', 'Audit', 'Routes', 'Cache', 'Cache'] as const;
    async function before() {
      const old = await build(mode);
      const got = [old.get(Shop), old.get(Shop), old.get<() => Till>(TYPES.MakeTill)(), ...names.map((name) => old.get(TYPES[name]))];
      await old.unbindAllAsync();
      return [got, events.splice(0)];
    }
    async function after() {
      const app = await createAppContainer({ mode });
      await app.start();
      const got = [app.get(Shop), app.get(Shop), app.get(tokens.MakeTill)(), ...names.map((name) => app.getOptional(tokens[name]))];
      await app.close();
      return [got, events.splice(0)];
    }`,
    ['sql', 'memory'],
  );
  expect(sql).toMatch(/SqlStore.*"isOpen","true".*"shut"/);
  expect(memory).toMatch(/MemoryStore.*no audit/);
});

test('what cannot be converted is listed with its place and reason, and tsc names its key', async () => {
  legacy({
    'src/setup.ts': `import { Container, inject, injectable } from 'inversify';
      @injectable() export class Log {}
      @injectable() class Hidden {}
      @injectable() export class Desk { constructor(@inject('perRequest') readonly log: Log) {} }
      export const container = new Container({ defaultScope: 'Singleton' });
      container.bind(Desk).toSelf();
      container.bind('perRequest').to(Log).inRequestScope();
      container.bind('forDesk').to(Log).when(() => true);
      container.bind('hidden').to(Hidden);
      container.bind('locator').toConstantValue({ container });
      container.bind(process.argv[2] as string).to(Log);
      for (const name of process.argv) container.bind('each').toConstantValue(name);
      container.bind('activated').to(Log).onActivation((_, log) => log);
      container.bind('folder').toConstantValue(import.meta.dirname);`,
  });
  const { code, findings, converted } = await migrate('inversify');
  expect({ code, converted }).toEqual({ code: 1, converted: 1 });
  expect(findings).toEqual(
    [
      /:7 perRequest .*one call of get/,
      /:8 forDesk .*chooses by who asks/,
      /:9 hidden .*`Hidden` is not exported/,
      /:10 locator .*uses the container itself/,
      /:11 A registration .*only known at run time/,
      /:12 each .*loop over `process.argv`/,
      /:13 activated .*onActivation/,
      /:14 folder .*depends on the file/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(() => tsc('--noEmit', '--noErrorTruncation')).toThrow(
    /^(?=[^]*perRequest)(?=[^]*forDesk)(?=[^]*locator)(?=[^]*TODO src\/setup.ts:11)src\/wiring\/container.ts/,
  );
});

test("a helper that binds one identifier twice is refused, and a factory's own child container is no module", async () => {
  const app = legacy({
    'src/setup.ts': `import { Container, ContainerModule, type Bind } from 'inversify';
      function addRoute(context: { bind: Bind }, path: string) { context.bind<string>('route').toConstantValue(path); }
      function addPage(context: { bind: Bind }, name: string) { addRoute(context, '/' + name); }
      export const container = new Container();
      void container.load(new ContainerModule(({ bind }) => {
        addPage({ bind }, 'home');
        addPage({ bind }, 'cart');
        bind('port').toConstantValue(80);
        bind('inner').toDynamicValue(() => {
          const child = new Container({ parent: container });
          child.bind('port').toConstantValue(81);
          return child.get('port');
        });
      }));`,
  });
  expect(await migrate('inversify')).toMatchObject({
    registrations: 4,
    findings: [
      expect.stringMatching(/:7 route .*src\/setup.ts:6 binds it too/),
      expect.stringMatching(/:9 inner .*the container itself/),
    ],
  });
  expect(app.read('src/wiring/tokens.ts')).not.toContain('RequestScope');
});
