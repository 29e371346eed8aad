import { ViewModelStore } from '../../features/view-model';
import type { Key, Resolver, Scope, ScopeKind, ValueOf } from '../../index';
import type { Inputs } from './inputs';

/** What the providers above a component give it. */
export interface Place {
  readonly resolver: Resolver;
  /** Keeps the shared view models. */
  readonly owner?: ViewModelStore;
  /** The `id`s of the owners above, outermost first, under which view models save their state. */
  readonly ownerIds?: readonly (string | number)[];
}

/** What a component opened, and how to close it. */
export interface Opened<T> {
  readonly value: T;
  close(): unknown;
}

/** TypeScript has its own only from 5.4 on. */
type NoInfer<T> = [T][T extends unknown ? 0 : never];

/** Each supplied key of a scope, with its value. */
export type Supply<Keys extends readonly Key[]> = {
  readonly [I in keyof Keys]: readonly [Keys[I], NoInfer<ValueOf<Keys[I]>>];
};

export type Pairs = readonly (readonly [Key, unknown])[];

/** What a scope is replaced for: another key, or another value. */
export const inputsOfSupply = (pairs: Pairs): Inputs => ({
  refs: pairs.map(([key]) => key),
  data: pairs.map(([, value]) => value),
});

/** The nearest of a scope and its ancestors on which `kind` can be opened. */
function parentFor(kind: ScopeKind, from: Partial<Scope> | undefined): Resolver | undefined {
  return !from || from.kind === kind?.parent ? (from as Resolver) : parentFor(kind, from.parent);
}

/** Opens a scope for a subtree, under the nearest scope that can be its parent. */
export function openScope(resolver: Resolver, kind: ScopeKind, pairs: Pairs): Opened<Resolver> {
  // With no fit parent, the container's own error says which is needed.
  const scope = (parentFor(kind, resolver) ?? resolver).createScope(kind);
  try {
    for (const [key, value] of pairs) scope.supply(key, value);
  } catch (error) {
    void scope.close();
    throw error;
  }
  return { value: scope, close: () => scope.close() };
}

/** Opens an owner of shared view models for a subtree. */
export function openOwner(above: Place, id: string | number | undefined): Opened<Omit<Place, 'resolver'>> {
  const ownerIds = id === undefined ? above.ownerIds : [...(above.ownerIds ?? []), id];
  const owner = new ViewModelStore(above.resolver, { id: ownerIds });
  return { value: { owner, ownerIds }, close: () => owner.clear() };
}

/** Closes what a component leaves behind. It has gone, so no error boundary can be told of a failure. */
export async function closeBehind(opened: Opened<unknown>): Promise<void> {
  try {
    await opened.close();
  } catch (error) {
    console.error(error);
  }
}
