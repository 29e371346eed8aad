// Programs tell failures apart by their codes.
import assert from 'node:assert/strict';
import {
  asInteger,
  auto,
  createContainer,
  defineModule,
  defineScope,
  factory,
  lazyModule,
  param,
} from 'quoin';
import { property, QuoinError, runStartupTasks, scoped, single, singleAsync, startupTask } from 'quoin';
import { supplied, token, value, within } from 'quoin';
import type { Container, ModuleEntry } from 'quoin';

const A = token('A').of<unknown>();
const B = token('B').of<unknown>();
const Session = defineScope('session');
const Screen = defineScope('screen', { parent: Session });
const Help = defineScope('help', { links: [Session] });
const boom = new Error('boom');
const fail = (): never => {
  throw boom;
};
const same = (given: unknown) => given;

const appOf = (...entries: ModuleEntry[]): Container =>
  createContainer({
    modules: [defineModule('app', entries)],
    allowOverride: false,
    properties: { port: 'x' },
  });

async function failureOf(attempt: () => unknown): Promise<QuoinError> {
  const error = await (async () => void (await attempt()))().catch(same);
  assert.ok(error instanceof QuoinError && error instanceof Error, `${attempt} gave ${error}`);
  return error;
}

const problems: Record<string, ModuleEntry[]> = {
  MISSING_DEFINITION: [single(A, [B], same)],
  SCOPE_MISMATCH: [single(A, [B], same), within(Session, [supplied(B)])],
  CYCLE: [single(A, [B], same), single(B, [A], same)],
  DUPLICATE_DEFINITION: [value(A, 1), value(A, 2)],
  INVALID_DEFINITION: [undefined as never],
  AUTO_NOT_COMPILED: [single(A, auto, () => 1)],
  MISSING_PROPERTY: [single(A, [property('absent')], same)],
  INVALID_PROPERTY: [single(A, [property('port', { parse: asInteger() })], same)],
};
for (const [code, entries] of Object.entries(problems)) {
  const error = await failureOf(() => appOf(...entries));
  assert.deepEqual(
    [error.code, ...error.errors.map((one) => (one as QuoinError).code)],
    ['INVALID_GRAPH', code],
  );
}

const sessions = () => appOf(within(Session, [supplied(A), scoped(B, [A], same)]));
const attempts: Record<string, (app: Container) => unknown> = {
  MISSING_DEFINITION: () => appOf().get(A),
  SCOPE_MISMATCH: (app) => app.get(B),
  INVALID_KEY: (app) => app.createScope('session' as never),
  INVALID_OPTIONS: () => createContainer({ modules: [], extensions: [{ id: 'a' }, { id: 'a' }] }),
  MISSING_ARGUMENT: () => appOf(factory(A, [param()], same)).get(A),
  NOT_SETTLED: () => appOf(singleAsync(A, [], async () => 1)).get(A),
  NOT_SUPPLIED: (app) => app.createScope(Session).get(B),
  CANNOT_SUPPLY: (app) => app.createScope(Session).supply(B, 1),
  WRONG_PARENT: (app) => app.createScope(Screen),
  DUPLICATE_SCOPE: (app) => [1, 2].map(() => app.createScope(Session, { id: 'a' })),
  CANNOT_LINK: (app) => app.createScope(Session).linkTo(app.createScope(Session)),
  NOT_LINKED: (app) => app.createScope(Help).get(B),
  CLOSED: (app) => app.close().then(() => app.get(A)),
  CLOSE_FAILED: (app) => (app.onClose(fail), app.close()),
  NOT_LOADED: (app) => app.unload(defineModule('other', [])),
  IMPORT_FAILED: (app) => app.load(lazyModule(() => Promise.reject<object>(boom))),
  TASK_FAILED: () => runStartupTasks(appOf(startupTask('a', [], fail))),
  INVALID_TASKS: () => runStartupTasks(appOf(startupTask('a', [], same, { after: ['b'] }))),
};
for (const [code, attempt] of Object.entries(attempts)) {
  assert.equal((await failureOf(() => attempt(sessions()))).code, code);
}

const failed = await failureOf(() => appOf(single(A, [B], same), single(B, [], fail)).get(A));
assert.deepEqual(
  [failed.name, failed.code, failed.cause, failed.path, failed.modules, failed.steps.map(({ key }) => key)],
  ['QuoinError', 'CREATION_FAILED', boom, ['A', 'B'], ['app', 'app'], [A, B]],
);

const own = new QuoinError('OWN', 'A reason.', { cause: boom, errors: [boom] });
assert.deepEqual([own.code, own.reason, own.cause, own.errors], ['OWN', 'A reason.', boom, [boom]]);
