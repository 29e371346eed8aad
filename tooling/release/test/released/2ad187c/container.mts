// Every form of definition, dependency and look-up.
import assert from 'node:assert/strict';
import { all, asBoolean, asDuration, asInteger, asList, asNumber, asOneOf, createContainer } from 'quoin';
import { decorate, defineModule, defineScope, factory, factoryAsync, keyName, lazy, lazyModule } from 'quoin';
import { named, optional, param, property, provider, Resolver, runStartupTasks, scoped } from 'quoin';
import { scopedAsync, single, singleAsync, startupTask, supplied, token, value, verify, within } from 'quoin';
import type { ContainerEvent, Extension, Logger, StartupProgress } from 'quoin';

export interface Clock {
  now(): number;
}
export const Clock = token('Clock').of<Clock>();
export const Port = token('Port').of<number>();
export const Mailer = token('Mailer').of<{ send(): void }>();
export const Label = token('Label').of<string>();
export const User = token('User').of<string>();
export const Profile = token('Profile').of<string>();
export const Ticket = token('Ticket').of<number>();
export const Settings = token('Settings').of<unknown[]>();
export const Session = defineScope('session');
export const Screen = defineScope('screen', { parent: Session });
export const Help = defineScope('help', { links: [Session] });

export abstract class Handler {
  abstract readonly name: string;
}
export class Audit extends Handler {
  readonly name = 'audit';
}
export class Db {
  private constructor(readonly port: number) {}
  static open = async (port: number) => new Db(port);
}
export class Desk {
  constructor(
    readonly clock: Clock,
    readonly mailer: { send(): void } | undefined,
    readonly db: () => Db,
    readonly handlers: Handler[],
    readonly label: (cents: number) => string,
    readonly resolver: Resolver,
  ) {}
}
export class Cart {
  constructor(readonly user: string) {}
}
export class Page {
  constructor(
    readonly cart: Cart,
    readonly title: string,
  ) {}
}

const log: string[] = [];
const upperCase = { '~standard': { validate: (raw: unknown) => ({ value: String(raw).toUpperCase() }) } };

export const base = defineModule('base', [
  value(Clock, { now: () => 0 }),
  single(Port, [], () => 1).fallback(),
  single(Audit).bind(Handler).eager(),
  value(named(Handler, 'mail'), { name: 'mail' }),
  value(named(Port, 2), 22),
]);
export const shop = defineModule(
  'shop',
  [
    base,
    value(Clock, { now: () => 1 }).override(),
    decorate(Clock, [Port], (inner, port) => ({ now: () => inner.now() + port })),
    single(Port, [property('port', { parse: asInteger({ min: 1, max: 9999 }) })], (port) => port),
    singleAsync(Db, [Port], Db.open).onClose((db) => log.push(`closed ${db.port}`)),
    factory(Label, [param<number>()], (cents) => `${cents}c`),
    factoryAsync(Ticket, [Db], async (db) => db.port + 1),
    single(Desk, [
      Clock,
      optional(Mailer),
      lazy(Db),
      all(Handler),
      provider(Label).taking<[number]>(),
      Resolver,
    ]),
    single(
      Settings,
      [
        property('name'),
        property('retries', { default: 3 }),
        property('debug', { parse: asBoolean() }),
        property('idle', { parse: asDuration() }),
        property('rate', { parse: asNumber({ min: 0 }) }),
        property('modes', { parse: asList(asOneOf('fast', 'safe')) }),
        property('tags', { parse: asList(), default: undefined }),
        property('name', { parse: (raw: string) => raw.length }),
        property('name', { parse: upperCase }),
      ],
      (...settings) => settings,
    ).eager(false),
    within(Session, [
      supplied(User),
      scoped(Cart, [User]).onClose((cart) => log.push(`closed ${cart.user}`)),
      scopedAsync(Profile, [User], async (user) => `profile of ${user}`),
    ]),
    within([Screen, Help], [factory(Page, [Cart, param<string>()])]),
    startupTask('warm', [Db], (_db, signal) => log.push(`warm ${signal.aborted}`), { after: ['first'] }),
    startupTask('first', [], () => Promise.reject(new Error('cold')), { optional: true, timeoutMs: 60_000 }),
  ],
  { eager: true },
);

const events = new Set<ContainerEvent['type']>();
const watcher: Extension = {
  id: 'watcher',
  register: (container) => void log.push(`registered ${container.modules.length}`),
  onEvent: (event) => void events.add(event.type),
  close: () => log.push('extension closed'),
};
const logger: Logger = { warn: (message) => assert.fail(message) };
const properties = [
  { port: '1', name: 'shop' },
  { port: '80', debug: 'true', idle: '2s', rate: '0.5', modes: 'fast,safe' },
];

verify({ modules: [shop], properties });
export const app = createContainer({
  modules: [shop],
  properties,
  allowOverride: false,
  logger,
  logLevel: 'warn',
  extensions: [watcher],
});
await app.start();

const desk = app.get(Desk);
assert.deepEqual([desk.clock.now(), desk.mailer, desk.db().port, desk.label(5)], [81, undefined, 80, '5c']);
assert.deepEqual(
  desk.handlers.map(({ name }) => name),
  ['audit', 'mail'],
);
assert.equal(desk.resolver.get(named(Port, 2)), 22);
assert.deepEqual(app.get(Settings), ['shop', 3, true, 2000, 0.5, ['fast', 'safe'], undefined, 4, 'SHOP']);
assert.deepEqual(
  [app.has(Mailer), app.getOptional(Mailer), app.getOptional(Label, 1)],
  [false, undefined, '1c'],
);
assert.deepEqual([await app.getAsync(Ticket), await app.getAllAsync(Handler)], [81, app.getAll(Handler)]);
assert.deepEqual(
  [keyName(Desk), keyName(Clock), shop.name, Screen.parent],
  ['Desk', 'Clock', 'shop', Session],
);

app.setProperty('extra', '7');
assert.deepEqual([app.getProperty('extra'), app.getProperty('extra', { parse: asInteger() })], ['7', 7]);

const progress: StartupProgress[] = [];
const { failures } = await runStartupTasks(app, {
  timeoutMs: 60_000,
  onProgress: (step) => progress.push(step),
});
assert.deepEqual([failures.map(({ code }) => code), progress.at(-1)?.total], [['TASK_FAILED'], 2]);

{
  await using session = app.createScope(Session, { id: 'ann' }).supply(User, 'ann');
  session.onClose(() => log.push('callback'));
  assert.deepEqual([session.id, session.kind, session.closed], ['ann', Session, false]);
  assert.ok(app.getScope('ann') === session && session.parent === app && !session.signal?.aborted);
  assert.equal(await session.getAsync(Profile), 'profile of ann');
  assert.equal(session.createScope(Screen).get(Page, 'home').cart, session.get(Cart));
  const help = app.createScope(Help).linkTo(session);
  assert.equal(help.get(Page, 'help').cart.user, 'ann');
  await help.unlink(session);
  await help.close();
}

export const mail = lazyModule(async () => ({
  default: defineModule('mail', [value(Mailer, { send() {} })]),
}));
(await app.load(mail)).get(Mailer).send();
await app.unload(mail);
assert.equal(app.has(Mailer), false);

await app.close();
assert.deepEqual(log, [
  'registered 1',
  'warm false',
  'closed ann',
  'callback',
  'closed 80',
  'extension closed',
]);
assert.deepEqual([...events].sort(), ['built', 'closed', 'scope-closed', 'scope-opened']);

export const foreign = createContainer({
  modules: [defineModule('foreign', [single(Cart, [User])])],
  external: [User],
  extensions: [{ id: 'users', resolve: (key) => (key === User ? { value: 'bob' } : undefined) }],
});
assert.equal(foreign.get(Cart).user, 'bob');
