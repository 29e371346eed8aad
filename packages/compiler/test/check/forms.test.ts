import { expect, test } from 'vitest';
import { node, project, quoin, tsc } from '../project';
import { app, check } from './findings';

test('objects, .as, .private, consumer, allNamed, composites and decorate(all()) are followed', async () => {
  app(`const Rule = token('Rule').of<A>(), shared = { b: B };
    const one = defineModule('one', [single(B).private(), single(A, [{ ...shared, more: { c: optional(C), port: property('port') } }]).as(named(Rule, 'a'))]);
    const two = defineModule('two', [single(B).private(), factory(C, [consumer(), allNamed(Rule), B]),
      single(Rule, [all(Rule)], () => new A()), decorate(all(Rule), [], (rule) => rule)]);
    createContainer({ modules: [defineModule('three', [single(C), one])] });
    createContainer({ modules: [two] });`);
  expect(await check()).toMatchObject({ code: 0, found: [] });
  const { out } = await quoin('graph', '--container', 'src/main.ts:7', '--format', 'json');
  const { nodes, edges } = JSON.parse(out);
  expect(nodes).toMatchObject([
    { name: 'C' },
    { name: 'Rule[a]', class: 'A', location: 'src/main.ts:4:59' },
    { name: 'B', private: true },
  ]);
  expect(edges.map(({ kind }: any) => kind)).toEqual(['direct', 'optional']);
});

test("a key missing from an object, and another module's private key, are errors at their lines", async () => {
  app(`const one = defineModule('one', [single(B).private(),
      single(A, [{ nested: { c: lazy(C) } }])]);
    const two = defineModule('two', [value(token('x').of<1>(), 1), single(token('y').of<B>(), [B], (b) => b)]);
    createContainer({ modules: [one, two] });`);
  expect((await check()).found).toEqual([
    expect.stringMatching(/^MISSING_DEFINITION 4 .*\bC\b/),
    expect.stringMatching(/^MISSING_DEFINITION 5 .*private.*"one"/),
  ]);
});

test('each branch of choose is checked in turn, and the default is the one drawn', async () => {
  app(`const smtp = defineModule('smtp', [single(A, [B, property('smtp.url')])]), log = defineModule('log', [single(A)]);
    createContainer({ modules: [choose('mail', { smtp, log }, { default: 'log' })] });`);
  expect(await check()).toMatchObject({
    found: [expect.stringMatching(/^MISSING_DEFINITION 3 Nothing defines B[^]*when: mail is smtp$/)],
    containers: [{ variants: 2 }],
  });
  expect(await quoin('graph')).toMatchObject({ code: 0, err: expect.stringContaining('when mail is log') });
});

test('annotations say private, as, consumer and allNamed', async () => {
  project(
    {
      'src/shop.ts': `import { token, type AllNamed, type ForConsumer } from 'quoin';
        import { Factory, Single } from 'quoin/decorators';
        export interface Pay { fee: number }
        export const Gateway = token('Gateway').of<Pay>();
        @Factory({ private: true }) export class Log { constructor(readonly whose: ForConsumer) {} }
        @Single({ as: Gateway, named: 'card' }) export class Card { fee = 2 }
        @Single({ named: 'cash' }) export class Cash implements Pay { fee = 0 }
        @Single() export class Till { constructor(readonly ways: AllNamed<Pay>, readonly log: Log) {} }`,
      'src/main.ts': `import { createContainer } from 'quoin';
        import { defaultModule } from './quoin.generated.js';
        import { Card, Log, Till } from './shop.js';
        declare const console: { log(...values: unknown[]): void };
        const app = createContainer({ modules: [defaultModule] }), { ways, log } = app.get(Till);
        console.log([...ways.keys()].join(), log.whose?.name, app.has(Log), app.has(Card));`,
    },
    { outDir: 'dist', rootDir: 'src' },
  );
  expect(await quoin('generate')).toMatchObject({ code: 0 });
  expect(await check()).toMatchObject({ code: 0, found: [] });
  tsc();
  expect(node('dist/main.js')).toBe('card,cash Till false false');
});

test('services, health checks, outcomes and onePerProcess are definitions like any other, each at its own line', async () => {
  app(`import { defineScope, healthCheck, scopedAsync, service, startApp, startupTask, within, withScope } from 'quoin';
    import { onePerProcess } from 'quoin/next'; import { httpService } from 'quoin/express';
    import { httpService as hono } from 'quoin/hono'; import { httpService as fastify } from 'quoin/fastify';
    declare const wiring: never, listen: () => never;
    const Job = defineScope('job'), D = token('D').of<1>(), E = token('E').of<1>(), F = token('F').of<1>(), G = token('G').of<1>();
    const api = defineModule('api', [
      service('mail', [{ a: A }], () => {}, { after: ['http'] }),
      httpService('http', [B, property('port')], listen),
      hono('hono', [D], listen), fastify('fastify', [E], listen),
      healthCheck('db', [F], () => true),
      startupTask('warm', [G], () => {}),
      onePerProcess('pool', single(C, [token('H').of<1>()])),
      within(Job, [scopedAsync(token('Tx').of<1>(), [C, token('I').of<1>()], listen).onFinish(() => {})]),
    ]);
    const container = createContainer({ modules: [api], wiring });
    void startApp(container).then(() => withScope(container, Job, () => {}));`);
  const missing = { 9: ['A'], 10: ['B'], 11: ['D', 'E'], 12: ['F'], 13: ['G'], 14: ['H'], 15: ['I'] };
  expect(
    (await check()).found
      .filter((one) => !one.startsWith('CHECK_IS_OFF'))
      .map((one) => one.split('.')[0])
      .sort(),
  ).toEqual(
    Object.entries(missing)
      .flatMap(([line, keys]) => keys.map((key) => `MISSING_DEFINITION ${line} Nothing defines ${key}`))
      .sort(),
  );
  expect((await quoin('settings')).out).toMatch(/`PORT`.*Service.*http/);
});

test('auto leaves out what a service, a health check or a task is given after its deps', async () => {
  const { read } = project(
    {
      'src/db.ts': 'export class Db { rows = 0 }',
      'src/module.auto.ts': `import { auto, healthCheck, service, type ServiceContext } from 'quoin';
      import { httpService } from 'quoin/express';
      import { Db } from './db';
      declare function listen(db: Db, context: ServiceContext): never;
      service('a', auto, (db: Db, context: ServiceContext) => {});
      service('b', auto, (db: Db, { signal }) => {});
      healthCheck('c', auto, (db: Db, signal: AbortSignal) => {});
      httpService('d', auto, listen);`,
    },
    { lib: ['es2022', 'dom'] },
  );
  expect(await quoin('generate')).toMatchObject({ code: 0 });
  expect(read('src/module.generated.ts').match(/\[Db\]/g)).toHaveLength(4);
});

test('a key from Nest is defined, and a written module type hides nothing', async () => {
  app(`import { fromNest } from 'quoin/nest';
    const one: ModuleOf<[typeof A], [typeof B, typeof C]> = defineModule('one', [single(A, [B, C], () => new A())]);
    createContainer({ modules: [one, fromNest(B)] });`);
  expect((await check()).found).toEqual([expect.stringMatching(/^MISSING_DEFINITION 4 Nothing defines C/)]);
});
