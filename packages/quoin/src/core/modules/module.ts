import type { InScope, NeededIn } from '../types/ids';
import type { EntriesHide, EntriesNeed, EntriesProvide, Module, Within } from '../types/modules';
import type { ScopeKind } from '../types/scope-kind';
import type { ModuleEntry, ScopeEntry } from '../types/wiring';

type ProvidedBy<Kind, Ids> = Kind extends ScopeKind ? InScope<Kind['name'], Ids> : never;
type NeededBy<Kind, Ids> = Kind extends ScopeKind ? NeededIn<Kind['~visible'], Ids> : never;

/**
 * Makes a module: a named list of definitions, `within` groups and other modules. They load from top to
 * bottom.
 *
 * @example
 * ```ts
 * import { defineModule, single } from 'quoin';
 *
 * class Db {}
 * class Books {
 *   constructor(readonly db: Db) {}
 * }
 *
 * const database = defineModule('database', [single(Db)]);
 * const catalogue = defineModule('catalogue', [database, single(Books, [Db])]);
 * ```
 */
export function defineModule<const Entries extends readonly ModuleEntry[]>(
  name: string,
  entries: Entries,
  options?: {
    /** Has `start()` build the module's own singles. */
    readonly eager?: boolean;
  },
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

/**
 * Puts definitions in a kind of scope, or in each of several kinds.
 *
 * @example
 * ```ts
 * import { defineModule, defineScope, scoped, supplied, token, within } from 'quoin';
 *
 * const Session = defineScope('session');
 * const UserId = token('UserId').of<string>();
 *
 * class Cart {
 *   constructor(readonly userId: string) {}
 * }
 *
 * const carts = defineModule('carts', [within(Session, [supplied(UserId), scoped(Cart, [UserId])])]);
 * ```
 */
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
