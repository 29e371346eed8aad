// Everything here compiles, and exports so that its declarations are checked too.
import {
  all,
  auto,
  createContainer,
  decorate,
  defineModule,
  factory,
  factoryAsync,
  lazy,
  lazyModule,
} from 'quoin';
import {
  named,
  optional,
  param,
  property,
  provider,
  Resolver,
  scoped,
  single,
  token,
  value,
  verify,
  within,
} from 'quoin';
import { singleAsync } from 'quoin';
import type { CheckedOptions, ContainerOf, ModuleOf, ScopeKind, Token } from 'quoin';
import { chosen, Log, orders, Orders, PlaceOrder, SqlBooks, written } from './shop';
import type { Container, Definition, Key, Module, Scope } from 'quoin';
import {
  Books,
  Cart,
  checkout,
  Clock,
  data,
  Db,
  platform,
  Receipt,
  Screen,
  Session,
  Step,
  User,
} from './shop';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only when the argument has exactly the expected type. */
declare function is<Expected>(): <Actual>(
  actual: Actual,
  ...wrong: Same<Actual, Expected> extends true ? [] : [never]
) => void;

// Modules come in any order.
export const app = createContainer({ modules: [checkout, platform] });
createContainer({ modules: [platform, checkout] });
verify({ modules: [checkout], external: [Clock] });

is<Books>()(app.get(Books));
is<Promise<Db>>()(app.getAsync(Db));
is<Cart | undefined>()(app.getOptional(Cart));
is<Clock[]>()(app.getAll(Clock));
is<Receipt>()(app.get(Receipt, 'order', null));
is<number>()(app.getProperty('port', { default: 80 }));
export const session = app.createScope(Session).supply(User, { id: 'u1' });
is<Cart>()(session.createScope(Step).get(Cart));
is<Cart>()(app.createScope(Screen).linkTo(session).get(Cart));

enum Zone {
  Utc,
  Local,
}
const Thing = token('Thing').of<object>();
export const kinds = [
  optional(Clock),
  lazy(Clock),
  all(Clock),
  provider(Receipt),
  param<string>(),
  Resolver,
  auto,
];
export const everyKind = defineModule('every kind', [
  value(named(Clock, Zone.Utc), Date),
  factory(
    Thing,
    [named(Clock, Zone.Utc), optional(Cart), lazy(Db), all(Books), Resolver],
    (clock, cart, db, books, resolver) => {
      is<[Clock, Cart | undefined, () => Db, Books[]]>()([clock, cart, db, books] as [
        typeof clock,
        typeof cart,
        typeof db,
        typeof books,
      ]);
      is<Cart>()(resolver.get(Cart));
      return {};
    },
  ),
  factoryAsync(
    named(Thing, 'configured'),
    [
      property('a'),
      property('b', { default: 80 }),
      property('c', { parse: (raw) => raw.split(','), default: null }),
      property('d', { default: undefined }),
      property('e', { parse: Number }),
      provider(Receipt).taking<[order: string, copies: number]>(),
    ],
    async (a, b, c, d, e, receipt) => {
      is<string>()(a);
      is<number>()(b);
      is<string[] | null>()(c);
      is<string | undefined>()(d);
      is<number>()(e);
      return receipt('order', 1);
    },
  ),
  decorate(Books, [Clock], (inner, clock) => (clock.now() ? inner : { titles: () => [] })),
  within([Step, Screen], [scoped(named(Thing, 'view'), [Cart], (cart) => cart)]),
  single(token('Later').of<Promise<number>>(), [], async () => 1),
  single(token('Parsed').of<number>(), [], () => JSON.parse('1')),
  single(named(Thing, 'once'), [param<number>()], (n) => [n]).bind(named(Thing, 'alias')),
  single(Map<string, number>, [], () => new Map()),
]);
export const full = createContainer({ modules: [everyKind, checkout, platform] });
full.get(named(Thing, 'alias'), 1);
full.get(named(Thing, 'once'));

class Optional {
  constructor(readonly clock?: Clock) {}
}
export const short = [single(Optional), single(Optional, []), single(Optional, [Clock])];
export const inferred = [single(Cart, auto), factory(Thing, auto, (clock: Clock, db: Db) => ({ clock, db }))];

export const grown = createContainer({ modules: [platform] }).load(
  lazyModule(async () => ({ default: data })),
);
void grown.then((container) => is<Books>()(container.get(Books)));

// The plain types take anything, and check nothing.
export const plain: [Container, Scope, Resolver, Module, Definition] = [
  app,
  session,
  session,
  data,
  single(Optional),
];
plain[0].createScope(Session).supply(Clock, Date).get(Receipt, 1);
createContainer({ modules: [plain[3]] }).get(Cart);
declare const untyped: any;
createContainer({ modules: [defineModule('untyped', [single(Clock, [untyped], () => Date)])] });
export const generic = <T>(from: Resolver, key: Key<T>): T => from.get(key);
export const accepts = (container: typeof app): unknown => container;
accepts(createContainer({ modules: [checkout, platform, defineModule('more', [single(Optional)])] }));

// What a create returns keeps its literal types.
const Mode = token('Mode').of<'a' | 'b'>();
const Config = token('Config').of<{ mode: 'a' | 'b'; pair: [number, string]; set(x: number): void }>();
export const literals = [
  single(Mode, [], () => 'a'),
  singleAsync(Mode, [], async () => 'a'),
  decorate(Mode, [], () => 'b'),
  single(Config, [Mode], (mode) => ({ mode, pair: [1, ''], set: (x) => is<number>()(x) })),
  singleAsync(Config, [], async () => ({
    mode: 'a',
    pair: [1, ''],
    set(x) {
      is<number>()(x);
    },
  })),
  single(Config, [], () => ({
    mode: 'a',
    pair: [1, ''],
    set(x) {
      is<number>()(x);
    },
  })),
];
export const atOnce = [
  singleAsync(Mode, [], () => 'a'),
  singleAsync(Config, [Mode], (mode) => ({ mode, pair: [1, ''], set() {} })),
];

// Wiring as real code needs it.
export const real = createContainer({ modules: [orders, platform] });
is<PlaceOrder>()(real.get(PlaceOrder));
is<string>()(real.get(Orders).rows[0]!.id);
real.get(Log);
real.createScope(Session).get(Cart);
createContainer({ modules: [chosen, platform] }).get(Books);
export const nested = factory(
  Thing,
  [{ id: param<string>(), more: { clock: lazy(Clock) } }, param<number>()],
  (deps, count) => {
    is<{ id: string; more: { clock: () => Clock } }>()(deps);
    return [count];
  },
);
createContainer({ modules: [platform, defineModule('m', [nested])] }).get(Thing, 'id', 1);
createContainer({
  modules: [defineModule('m', [single(SqlBooks, [Db, Clock]).bind(Thing).as(Books)])],
  external: [Db, Clock],
}).get(Thing);

// A written type keeps the check on, wherever the module goes.
export const fromWritten = createContainer({ modules: [defineModule('outer', [written]), platform] });
is<Receipt>()(fromWritten.get(Receipt, 'order', 1));
is<Cart>()(fromWritten.createScope(Session).supply(User, { id: 'u1' }).get(Cart));
export const narrower: ModuleOf<[typeof Books], [typeof Clock, typeof Db]> = written;
export const inScope: ModuleOf<[], [[typeof Session, typeof User], typeof Books]> = defineModule('m', [
  within(Step, [scoped(Cart, [User, Books])]),
]);
export const asPlain: Module = written;
void createContainer({ modules: [platform] })
  .load(lazyModule(async () => written))
  .then((more) => more.get(Books));

// Generic code that passes things on.
export const wrap = <const M extends readonly Module[], const E extends readonly Key[] = []>(
  options: CheckedOptions<M, E>,
): ContainerOf<M, E> => createContainer(options);
export const rename = <P, N>(module: Module<P, N>): Module<P, N> => defineModule('renamed', [module]);
export const bare = <C extends new () => unknown>(Class: C) => defineModule('bare', [single(Class)]);
export const over = <K extends Key>(key: K) =>
  defineModule('over', [single(Thing, [key], () => ({})).bind(named(Thing, 'x'))]);
export const later = <T>(key: Token<T>, make: () => T | Promise<T>) => singleAsync(key, [], make);
export const open = <P, Kind extends ScopeKind>(from: Container<P>, kind: Kind) => from.createScope(kind).id;
export const wider: Module<'Clock' | 'Other', 'Db'> = platform;
export const inSession = (scope: typeof session): unknown => scope;
inSession(session.createScope(Step));
