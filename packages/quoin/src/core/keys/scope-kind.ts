import { QuoinError } from '../errors/quoin-error';
import { CYCLE_HINT, tagOf } from './keys';
import type { NoInfer } from '../types/no-infer';
import type { ScopeKind } from '../types/scope-kind';

/**
 * Declares a kind of scope, such as a request or a session.
 *
 * @example
 * ```ts
 * import { defineScope } from 'quoin';
 *
 * const Session = defineScope('session');
 * const Checkout = defineScope('checkout', { parent: Session });
 * ```
 */
export function defineScope<
  const Name extends string,
  Parent extends ScopeKind = never,
  const Links extends readonly ScopeKind[] = [],
>(
  name: Name,
  options: {
    /** The kind that these scopes are opened on. By default, they are opened on the container. */
    readonly parent?: Parent;
    /** The kinds that `linkTo` accepts. */
    readonly links?: Links;
  } = {},
): ScopeKind<
  Name,
  NoInfer<Name | Parent['~visible'] | Links[number]['name']>,
  NoInfer<Parent['name'] | Exclude<Parent['~above'], undefined>>
> {
  const { parent, links = [] } = options;
  if ([...links, ...('parent' in options ? [parent] : [])].some((kind) => tagOf(kind) !== 'scope')) {
    throw new QuoinError(
      'INVALID_KEY',
      `Scope "${name}" has a parent or link that is no scope kind. ${CYCLE_HINT}`,
    );
  }
  return { quoin: 'scope', name, parent, links: [...links] } as never;
}

/** A place in the scope tree as errors name it. */
export function placeName(kind: ScopeKind | undefined): string {
  return kind ? `scope "${kind.name}"` : 'the container';
}
