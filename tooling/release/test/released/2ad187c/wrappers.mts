// Code that builds on the library: wrappers, generic helpers, explicit type arguments and written-out types.
import assert from 'node:assert/strict';
import * as quoin from 'quoin';
import {
  createContainer,
  defineModule,
  defineScope,
  factory,
  param,
  single,
  token,
  value,
  verify,
} from 'quoin';
import type { Calls, CheckedOptions, ClassId, Container, ContainerOf, ContainerOptions } from 'quoin';
import type { Definition, Dependency, InScope, InstanceEvent, Key, Lazy, LazyModule, Lifetime } from 'quoin';
import type { LogLevel, Module, ModuleEntry, Named, NamedId, NeededIn, Param, ParamDependency } from 'quoin';
import type {
  Parser,
  Properties,
  Property,
  PropertyParser,
  ProviderDependency,
  Resolver,
  Scope,
} from 'quoin';
import type { ScopeEntry, ScopeEvent, ScopeKind, StartupOptions, StartupTaskOptions, Supplied } from 'quoin';
import type { Takes, Token, ValueOf, Within } from 'quoin';

export const Url: Token<string, 'Url'> = token<'Url'>('Url').of<string>();
export const User = token('User').of<string>();
export const Label = token('Label').of<string>();
export const Session: ScopeKind<'session', 'session'> = defineScope<'session'>('session');
export class Api {
  constructor(readonly url: string) {}
}
export class Cart {
  constructor(
    readonly api: Api,
    readonly user: string,
  ) {}
}

// Types as `isolatedDeclarations` makes one write them.
export const api: Definition<Api, ClassId<Api>, 'Url', 'outside within()'> = single(Api, [Url]);
export const apis: Module<ClassId<Api>, 'Url'> = defineModule('apis', [api]);
export const urls: Module<'Url' | NamedId<'Url', 'spare'>, never> = defineModule('urls', [
  value(Url, '/api'),
  value(quoin.named(Url, 'spare'), '/spare'),
]);
export const labels: Module<'Label' | Takes<'Label', [number]>, never> = defineModule('labels', [
  factory(Label, [param<number>()], (cents) => `${cents}c`),
]);
export const group: Within<
  InScope<'session', 'User' | Supplied<'User'> | ClassId<Cart>>,
  NeededIn<'session', ClassId<Api> | 'User'>
> = quoin.within(Session, [quoin.supplied(User), quoin.scoped(Cart, [Api, User])]);
export const carts = defineModule('carts', [group]);
export const later: LazyModule<'Label' | Takes<'Label', [number]>, never> = quoin.lazyModule(
  async () => labels,
);
export const hidden: Module<never, 'Url'> = apis.hiding(Api);
export const argument: ParamDependency<number> = param<number>();
export const maker: ProviderDependency<string, 'Label'> = quoin.provider(Label);
export const typed: Dependency<(cents: number) => string, 'Label' | Calls<'Label', [number]>> =
  maker.taking<[number]>();
export const small: Container<'Url' | NamedId<'Url', 'spare'>> = createContainer({ modules: [urls] });
export const app: ContainerOf<[typeof apis, typeof urls, typeof carts]> = createContainer({
  modules: [apis, urls, carts],
});

export function createApp<
  const Modules extends readonly Module[],
  const External extends readonly Key[] = [],
>(options: CheckedOptions<Modules, External>): ContainerOf<Modules, External> {
  verify<Modules, External>(options);
  return createContainer<Modules, External>(options);
}
function createInferred<const Modules extends readonly Module[], const External extends readonly Key[] = []>(
  options: CheckedOptions<Modules, External>,
) {
  return createContainer(options);
}
export const createPlain = (options: ContainerOptions): Container => createContainer(options);
export const createFrom = (...modules: Module[]): Container => createContainer({ modules });
export const make: typeof createContainer = createContainer;
const apply = <Options, Result>(create: (options: Options) => Result, options: Options) => create(options);
const plainOptions: ContainerOptions = { modules: [apis, urls] };

for (const container of [
  createApp({ modules: [apis, urls] }),
  createInferred({ modules: [apis, urls] }),
  createPlain(plainOptions),
  createFrom(apis, urls),
  make({ modules: [apis, urls] }),
  quoin.createContainer({ modules: [apis, urls] }),
  createContainer<[typeof apis, typeof urls]>({ modules: [apis, urls] }),
  createContainer<readonly Module[], []>({ modules: [apis, urls] }),
  apply<ContainerOptions, Container>(createContainer, plainOptions),
  ...[plainOptions].map(createContainer),
] as Container[]) {
  assert.equal(container.get(Api).url, '/api');
}
createApp({ modules: [apis, urls] }).get(Api).url satisfies string;

export function refused(): void {
  // @ts-expect-error: a wrapper keeps the check
  createApp({ modules: [apis] });
  // @ts-expect-error: so does another name
  make({ modules: [apis] });
  // @ts-expect-error: and a namespace
  quoin.createContainer({ modules: [apis] });
  // @ts-expect-error: and a written type
  small.get(Api);
  // @ts-expect-error: only a session has it
  app.get(Cart);
}

export const lookUp = <K extends Key>(resolver: Resolver, key: K): ValueOf<K> => resolver.get<never, K>(key);
export const lookUpValue = <T,>(resolver: Resolver, key: Key<T>) => resolver.get(key) as T;
const constant = <K extends Key>(key: K, given: ValueOf<K>) => value<K>(key, given);
export const inSession = <const Entries extends readonly ScopeEntry[]>(entries: Entries) =>
  quoin.within(Session, entries);
export const feature = <const Entries extends readonly ModuleEntry[]>(entries: Entries) =>
  defineModule<Entries>('feature', entries);
export const wired = (
  key: Key,
  deps: (Key | Dependency)[],
  create: (...args: unknown[]) => unknown,
): Definition => factory(key, deps, create);
export const userOf = (scope: Scope): string => scope.get(User);
export const cartOf = (scope: Scope<ClassId<Cart>>): Cart => scope.get(Cart);
export const closeAll = (...open: (Container | Scope)[]) => Promise.all(open.map((one) => one.close()));

const entries: ModuleEntry[] = [constant(Url, '/other'), single<typeof Api, [typeof Url]>(Api, [Url])];
const dynamic = createContainer({
  modules: [
    feature(entries),
    feature([inSession([quoin.supplied(User)]), wired(Label, [Url], String) as ModuleEntry]),
  ],
});
assert.deepEqual([lookUp(dynamic, Api).url, lookUpValue(dynamic, Label)], ['/other', '/other']);

const session = app.createScope(Session).supply(User, 'ann');
assert.deepEqual([userOf(session), cartOf(session).api], ['ann', app.get(Api)]);
await closeAll(session, app, dynamic);

// Objects that users write to these types, and what they read from them.
export const options: [Properties, LogLevel, StartupOptions, StartupTaskOptions] = [
  { port: 80 },
  'debug',
  {},
  {},
];
export const parsers: [Parser<number>, Parser<number>, PropertyParser<number>] = [
  Number,
  Object.assign((raw: string) => raw.length, { expected: 'text' }),
  quoin.asInteger(),
];
export const lifetimes: Lifetime[] = ['single', 'factory', 'scoped', 'value', 'supplied'];
export const markers: [Lazy<number>, Named<number, 'a'>, Param<number>, Property<'a'>] = [
  () => 1,
  1,
  1,
  'text',
];
export const describe = (event: InstanceEvent | ScopeEvent): string =>
  'key' in event
    ? `${event.name} ${event.module} ${event.lifetime} ${event.startedAt + event.duration} ${String(event.error)}`
    : event.scope.kind.name;
