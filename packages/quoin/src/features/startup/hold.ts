import {
  defineScope,
  sharedAcrossCopies,
  type OpeningOptions,
  type Resolver,
  type Scope,
  type ScopeKind,
} from '../../core';

const WORK: OpeningOptions = { work: true };

/**
 * For a listener of `onChange`: keeps what the change has replaced open until `work` has ended, as a request's scope
 * would. So work with no scope of its own costs nothing until there is a change. Returns the scope that stands for
 * it, which `drainMs` closes early.
 */
export function holdFor(resolver: Resolver, work: Promise<unknown>): Scope | undefined {
  const { kind: parent, closed } = resolver as Partial<Scope>;
  if (closed) return undefined;
  const kinds = sharedAcrossCopies('work-kinds', () => new WeakMap<object, ScopeKind>());
  const kind =
    kinds.get(parent ?? kinds) ??
    defineScope(`work in ${parent?.name ?? 'the container'}`, parent && { parent });
  kinds.set(parent ?? kinds, kind);
  const scope = resolver.createScope(kind, WORK);
  const release = (): Promise<void> => scope.close();
  void work.then(release, release);
  return scope;
}
