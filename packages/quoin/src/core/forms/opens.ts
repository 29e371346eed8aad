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

/** What {@link opens} returns: a dependency on the container, typed for the scopes that it names. */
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
 * In the `deps` of a listener or consumer: injects the container, to open a scope for each request or job.
 * Name the kind of scope, the keys that you look up there, and the keys that you supply. Those keys are
 * checked with the graph, but they are not dependencies: nothing is built for them, and a change to them does
 * not rebuild this definition.
 *
 * @function
 *
 * @example
 * ```ts
 * import { defineScope, opens, service, token, withScope } from 'quoin';
 *
 * const Job = defineScope('job');
 * const Cleanup = token('Cleanup').of<{ run(): Promise<void> }>();
 *
 * const cleaner = service('cleaner', [opens(Job, [Cleanup])], (jobs, { fail }) => {
 *   const clean = () => withScope(jobs, Job, (job) => job.get(Cleanup).run()).catch(fail);
 *   const timer = setInterval(clean, 60_000);
 *   return () => clearInterval(timer);
 * });
 * ```
 */
export const opens: OpensDependency<never, never>['and'] = (kind, uses, supplies) =>
  opening([], kind, uses, supplies);
