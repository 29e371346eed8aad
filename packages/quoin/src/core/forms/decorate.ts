import { define, withOptions, type Definition } from '../definitions/definition';
import type { Marker, Place, Placed, Spread } from '../definitions/marker';
import type { Decorating } from '../graph/settle';
import { baseOf, tagOf } from '../keys/keys';
import { link } from '../plan/link';
import type { Recipe } from '../plan/recipe';
import { resolve, type Form } from '../scopes/resolve';
import type { Synchronous } from '../types/checks';
import type { IdOf, Key, Need, ValueOf } from '../types/ids';
import type { Deps, NeedsOf, ValuesOf } from '../types/wiring';
import type { AllDependency } from './all';
import { placeDecorators } from './place-decorators';

/** Places decorators in the graph, and is the form of the edge to what one wraps. */
export const decoratorForm: Form & Decorating = {
  decorate: placeDecorators,
  link(edge, recipe, plan) {
    const { inner, key, node } = recipe;
    if (!inner) return plan.graph.missing(key, node.kind, node.source);
    link(plan, inner);
    edge.targets = [inner];
    recipe.params = inner.params;
    return false;
  },
  read: (_edge, { inner }, scope, holder, args, consumer) =>
    resolve(inner as Recipe, scope, holder, args, consumer),
};

/** The key that a decorator is of. */
type Wrapped<Target> = Target extends Key ? Target : Target extends AllDependency<infer K> ? K : never;

/**
 * Wraps the instance of a key, whichever module defines it, and keeps its lifetime. `wrap` gets the instance
 * and then its own `deps`. With `all(key)` as the target, it wraps every definition that `all` returns, here
 * or in a scope that sees this place.
 *
 * @example
 * ```ts
 * import { decorate, defineModule, token } from 'quoin';
 *
 * const Greeting = token('Greeting').of<string>();
 * const loud = defineModule('loud', [decorate(Greeting, [], (inner) => inner.toUpperCase())]);
 * ```
 */
export function decorate<
  Target extends Key | AllDependency<Key>,
  D extends Deps | [],
  Wrap extends (inner: ValueOf<Wrapped<Target>>, ...args: ValuesOf<D>) => ValueOf<Wrapped<Target>>,
>(
  target: Target,
  deps: D,
  wrap: Wrap & Synchronous<Wrapped<Target>, ReturnType<Wrap>>,
): Definition<ValueOf<Wrapped<Target>>, never, Need<IdOf<Target>> | NeedsOf<D>, 'anywhere'> {
  const all = tagOf(target) === 'all' ? ((target as Marker).key as Key) : undefined;
  return withOptions(define('decorator', all ?? target, deps, wrap), {
    form2: decoratorForm,
    spread: all && spreadOver(all),
  });
}

const innermost = (node: Placed): Placed => (node.inner ? innermost(node.inner) : node);

function spreadOver(key: Key): Spread {
  const matches = (own: Key): boolean => own === key || baseOf(own) === key;
  return <Node extends Placed>(level: Place<Node>, home: Place<Node>, byOwnKey: boolean) => {
    if (!level.visible.includes(home)) return [];
    return level
      .findAll(key)
      .filter((node) => {
        const original = innermost(node);
        // A scope further in finds the outer definitions wrapped already.
        return (level === home || original.kind === level.kind) && matches(original.key) === byOwnKey;
      })
      .map((node) => [node, node.keys.filter(matches)] as const);
  };
}
