import { cycle } from '../errors/failure';
import { keyName, QuoinError } from '../errors/quoin-error';
import { explainArguments } from '../graph/check';
import type { Recipe } from '../plan/recipe';
import type { ScopeState } from './state';

/** Throws if the recipe cannot be built now, with `given` arguments and without waiting. */
export function refuse({ node, busy, shared }: Recipe, scope: ScopeState, given: number): void {
  // A factory with arguments may call itself: that is recursion, not a loop.
  if (busy === scope.serial && (shared || !node.params)) throw cycle([node]);
  if (given < node.params) throw new QuoinError(...explainArguments(node), { steps: [node] });
  if (node.lifetime === 'supplied') {
    const name = keyName(node.key);
    throw new QuoinError(
      'NOT_SUPPLIED',
      `${name} was not supplied. Call scope.supply(${name}, value) first.`,
      {
        steps: [node],
      },
    );
  }
  if (node.spec.async) {
    throw new QuoinError(
      'NOT_SETTLED',
      `${keyName(node.key)} is async and has not settled. Use getAsync(), or for an eager single, await start() first.`,
      { steps: [node] },
    );
  }
}
