// quoin/global, quoin/graph, quoin/testing, quoin/decorators, quoin/node and quoin/otel.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { mock as nodeMock } from 'node:test';
import { pathToFileURL } from 'node:url';
import { trace, type Tracer } from '@opentelemetry/api';
import { createContainer, defineModule, defineScope, factory, param, single, supplied } from 'quoin';
import { token, value, within, type CheckedOptions, type Module as AnyModule } from 'quoin';
import { Factory, Module, Scoped, Single, ViewModel, type Provided } from 'quoin/decorators';
import {
  createInjectors,
  getQuoin,
  inject,
  injectLazy,
  startQuoin,
  stopQuoin,
  type Injectors,
} from 'quoin/global';
import { describeGraph, toDot, toMermaid, unreachable, whyNeeded, type GraphJson } from 'quoin/graph';
import {
  currentScope,
  readEnvFile,
  readEnvironment,
  readJsonFile,
  readPropertiesFile,
  runInScope,
} from 'quoin/node';
import { tracing, type TracingOptions } from 'quoin/otel';
import { checkModules, containerFixture, createTestContainer, mock, withTestContainer } from 'quoin/testing';
import type { MockProvider, TestContainer, TestContainerOptions } from 'quoin/testing';

export const Clock = token('Clock').of<{ now(): number; zone: string }>();
export const User = token('User').of<string>();
export const Label = token('Label').of<string>();
export const Session = defineScope('session');
export class Desk {
  constructor(readonly clock: { now(): number }) {}
}
export const desks = defineModule('desks', [single(Desk, [Clock])]);
export const shop = defineModule('shop', [
  desks,
  value(Clock, { now: () => 1, zone: 'UTC' }),
  within(Session, [
    supplied(User),
    factory(Label, [User, param<number>()], (user, count) => `${user} ${count}`),
  ]),
]);

export const boot = <const Modules extends readonly AnyModule[]>(options: CheckedOptions<Modules, []>) =>
  startQuoin<Modules, []>(options);
assert.throws(getQuoin, { code: 'NOT_STARTED' });
const lazyDesk = injectLazy(Desk);
const started = await boot({ modules: [shop] });
const injectors: Injectors = createInjectors(() => started);
assert.equal(
  new Set([started.get(Desk), getQuoin().get(Desk), inject(Desk), lazyDesk(), injectors.inject(Desk)]).size,
  1,
);
await assert.rejects(async () => startQuoin({ modules: [] }), { code: 'ALREADY_STARTED' });
await stopQuoin();

const graph: GraphJson = describeGraph({ modules: [shop] });
assert.deepEqual([graph.version, graph.problems], [1, []]);
assert.equal(graph.nodes.find(({ name }) => name === 'Desk')?.lifetime, 'single');
assert.deepEqual(whyNeeded(graph, Clock), [['Desk', 'Clock']]);
assert.deepEqual(
  unreachable(graph, [Desk, 'User']).map(({ name }) => name),
  ['Label'],
);
assert.equal(describeGraph({ modules: [desks] }).problems[0]?.code, 'MISSING_DEFINITION');
assert.throws(() => whyNeeded(graph, 'Nothing'), { code: 'NOT_IN_GRAPH' });
const written: GraphJson = {
  version: 1,
  nodes: [
    { id: 'a', name: 'Desk', lifetime: 'single', module: 'desks' },
    { id: 'b', name: 'Clock', lifetime: 'missing' },
  ],
  edges: [{ from: 'a', to: 'b', kind: 'direct' }],
  problems: [],
};
assert.match(toDot(written), /^digraph.*Desk/s);
assert.match(toMermaid(written), /^flowchart.*Desk/s);

const mocking: MockProvider = () => nodeMock.fn(() => 7);
const options: TestContainerOptions = { modules: [shop], overrides: [mock(Clock, mocking, { zone: 'CET' })] };
const underTest: TestContainer = createTestContainer(options);
assert.deepEqual([underTest.get(Desk).clock.now(), underTest.get(Clock).zone], [7, 'CET']);
const restore = await underTest.override(value(Clock, { now: () => 8, zone: 'UTC' }));
assert.equal(underTest.get(Desk).clock.now(), 8);
await restore();
underTest.createScope(Session);
assert.equal(underTest.openScopes()[0]?.scope.kind, Session);
await underTest.close();
await assert.rejects(
  withTestContainer(options, (app) => void app.createScope(Session)),
  { code: 'SCOPES_LEFT_OPEN' },
);
const partial = { modules: [desks], mockMissing: mocking, allowOpenScopes: true };
assert.equal(await withTestContainer<number>(partial, (app) => app.get(Desk).clock.now()), 7);
await containerFixture(options)({}, async (app) => assert.equal(app.get(Clock).zone, 'CET'));
assert.ok(
  (await checkModules({ modules: [shop], supply: [[User, 'ann']], args: [[Label, [1]]] })).includes('Label'),
);
await assert.rejects(checkModules({ modules: [shop] }), { code: 'CHECK_FAILED' });

@Single({ named: 'main', binds: [Desk], override: true, eager: true })
@Factory({ scope: Session, named: 1 })
@Scoped([Session], { binds: [] })
@ViewModel({ scope: Session })
export class Annotated {
  constructor(readonly user: Provided<string>) {}
}
@Module({ name: 'annotated', includes: [shop, Annotated], scan: ['./books'], discover: true })
export class AnnotatedModule {
  @Single()
  annotated(): Annotated {
    return new Annotated('ann');
  }
}
assert.equal(new AnnotatedModule().annotated().user, 'ann');

writeFileSync('app.env', 'SHOP_DB_URL=here\n');
writeFileSync('app.json', '{ "db": { "port": 1 } }');
writeFileSync('app.properties', 'db.name = shop\n');
assert.deepEqual(
  {
    ...readEnvironment({ prefix: 'SHOP_', env: { SHOP_DB_USER: 'ann', OTHER: 'no' } }),
    ...readEnvFile('app.env', { prefix: 'SHOP_' }),
    ...readJsonFile(pathToFileURL('app.json')),
    ...readPropertiesFile('app.properties', { encoding: 'utf-8' }),
    ...readJsonFile('absent.json', { optional: true }),
  },
  { 'db.user': 'ann', 'db.url': 'here', 'db.port': 1, 'db.name': 'shop', DB_USER: 'ann', DB_URL: 'here' },
);
assert.throws(() => readEnvFile('absent.env'), { code: 'UNREADABLE_FILE' });
assert.throws(() => readJsonFile('app.env'), { code: 'MALFORMED_FILE' });

const spans: string[] = [];
const silent = trace.getTracer('silent');
const tracer = { startSpan: (name: string) => (spans.push(name), silent.startSpan(name)) } as Tracer;
const traced: TracingOptions = { tracer, filter: ({ name }) => name === 'Desk', scopes: true };
const session = createContainer({ modules: [shop], extensions: [tracing(traced)] }).createScope(Session);
await runInScope(session, async () => currentScope()?.get(Desk));
assert.deepEqual([spans, currentScope()], [['scope session', 'build Desk'], undefined]);
