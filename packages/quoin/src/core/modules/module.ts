import type { ScopeKind } from '../keys/scope-kind';
import type { InScope, Key, NeededIn } from '../types/ids';
import type {
  AtLeast,
  EntriesHide,
  EntriesNeed,
  EntriesProvide,
  Offers,
  Remaining,
  Wants,
} from '../types/modules';
import type { IdsOf, ModuleEntry, ScopeEntry, Without } from '../types/wiring';

/* eslint-disable @typescript-eslint/ban-ts-comment -- whether tsc objects depends on its version */
/** A named, immutable list of definitions and other modules. It holds no instances. */
export interface Module<
  /** @ts-ignore Modules are compared by their ids alone: the last two members are only for `ModuleOf`. */
  out Provides = unknown,
  /** @ts-ignore The same. */
  out Needs = unknown,
> {
  readonly quoin: 'module';
  readonly name: string;
  readonly entries: readonly ModuleEntry[];
  /** Whether its singles are eager unless they say otherwise. */
  readonly eager: boolean | undefined;
  readonly '~provides': Provides;
  readonly '~needs': Needs;
  readonly '~place': 'outside within()';
  /** The same module, with keys that it defines left out of its type only. `.private()` hides them at run time too. */
  hiding<Self extends Pick<Module, 'quoin' | '~provides' | '~needs'>, const Keys extends readonly Key[]>(
    this: Self,
    ...keys: Keys
  ): Module<Without<EntriesProvide<Self>, IdsOf<Keys>>, Without<EntriesNeed<Self>, IdsOf<Keys>>>;
  readonly '~provides all that is claimed'?: AtLeast<Offers<Provides>>;
  readonly '~needs only what is admitted'?: Wants<
    unknown extends Provides ? unknown : Remaining<Needs, Provides>
  >;
}

/** Definitions that belong to one or more kinds of scope. */
export interface Within<Provides = unknown, Needs = unknown, Hidden = never> {
  readonly quoin: 'within';
  readonly kinds: readonly ScopeKind[];
  readonly entries: readonly ScopeEntry[];
  readonly '~provides': Provides;
  readonly '~needs': Needs;
  readonly '~place': 'outside within()' | Hidden;
}

type ProvidedBy<Kind, Ids> = Kind extends ScopeKind ? InScope<Kind['name'], Ids> : never;
type NeededBy<Kind, Ids> = Kind extends ScopeKind ? NeededIn<Kind['~visible'], Ids> : never;

/** Groups definitions, `within` groups and other modules. They load top to bottom. */
export function defineModule<const Entries extends readonly ModuleEntry[]>(
  name: string,
  entries: Entries,
  options?: { readonly eager?: boolean },
): Module<EntriesProvide<Entries[number]>, EntriesNeed<Entries[number]>> {
  const module: object = Object.freeze({
    quoin: 'module',
    name,
    entries: Object.freeze([...entries]),
    eager: options?.eager,
    hiding: () => module,
  });
  return module as never;
}

/** Puts definitions in a kind of scope, or in each of several. */
export function within<Kind extends ScopeKind, const Entries extends readonly ScopeEntry[]>(
  kind: Kind | readonly Kind[],
  entries: Entries,
): Within<
  ProvidedBy<Kind, EntriesProvide<Entries[number]>>,
  NeededBy<Kind, Entries[number]['~needs']>,
  EntriesHide<Entries[number], Kind>
> {
  return { quoin: 'within', kinds: [kind].flat(), entries: [...entries] } as never;
}
