import { recent } from '../definitions/format';
import type { Marker } from '../definitions/marker';
import { QuoinError } from '../errors/quoin-error';
import { CYCLE_HINT, isKey, tagOf } from '../keys/keys';
import type { Form } from '../scopes/resolve';
import type { Container } from '../types/container';
import type { IdOf, InScope, Key, Need, NeededIn, Supplied } from '../types/ids';
import type { ScopeKind } from '../types/scope-kind';
import type { Dependency } from '../types/wiring';

/** The ids of the keys that are used, and of those that are supplied. */
type OpenedIds<Used, Given> =
  | (Used extends unknown ? Need<IdOf<Used>> : never)
  | (Given extends unknown ? Need<IdOf<Given>> | Supplied<IdOf<Given>> : never);

/** A dependency on the container, for opening scopes that have the ids in `Provides`. */
export interface OpensDependency<Provides, Needs> extends Dependency<Container<Provides>, Needs> {
  /** Adds another kind of scope. */
  and<Kind extends ScopeKind, const Uses extends readonly Key[], const Supplies extends readonly Key[] = []>(
    kind: Kind,
    uses: Uses,
    supplies?: Supplies,
  ): OpensDependency<
    Provides | InScope<Kind['name'], OpenedIds<Uses[number], Supplies[number]>>,
    Needs | NeededIn<Kind['~visible'], OpenedIds<Uses[number], Supplies[number]>>
  >;
}

/** Its edge leads nowhere, so nothing takes it for a dependency. The check of the whole graph looks at `uses`. */
const opensForm: Form = { link: () => false, read: (_edge, _recipe, { root }) => root.handle };

function opening(
  earlier: NonNullable<Marker['uses']>,
  kind: ScopeKind,
  used: readonly Key[],
  supplied: readonly Key[] = [],
): never {
  const keys = [used, supplied].flat();
  if (tagOf(kind) !== 'scope' || !keys.every(isKey)) {
    throw new QuoinError('INVALID_KEY', `opens() needs a scope kind, then lists of keys. ${CYCLE_HINT}`);
  }
  const uses = [...earlier, ...keys.map((key) => [kind, key] as const)];
  return recent('opens', 'opens()', { uses, form2: opensForm, and: opening.bind(undefined, uses) });
}

/**
 * For a listener or a consumer, which opens a scope for each request or job: it names the kind of scope, the keys
 * that it looks up there, and those that it supplies. The argument is the container, with a type that has just
 * those keys. They are checked with the graph, but are not dependencies: nothing is built for them, and a change
 * to them does not rebuild this definition.
 *
 * @example
 * ```ts
 * service('mail', [Queue, opens(Job, [SendMail], [Letter])], (queue, jobs) =>
 *   queue.consume((letter) => withScope(jobs, Job, (scope) => scope.get(SendMail).run(), { supply: [[Letter, letter]] })),
 * );
 * ```
 */
export const opens: OpensDependency<never, never>['and'] = (kind, uses, supplies) =>
  opening([], kind, uses, supplies);
