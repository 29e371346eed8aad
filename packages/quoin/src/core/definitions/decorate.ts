import type { Level } from '../graph/level';
import type { GraphNode } from '../graph/node';
import { baseOf, tagOf } from '../keys/keys';
import type { Synchronous } from '../types/checks';
import type { IdOf, Key, Need, ValueOf } from '../types/ids';
import type { Deps, NeedsOf, ValuesOf } from '../types/wiring';
import { define, withOptions, type Definition, type Spread } from './definition';
import type { AllDependency, Marker } from './dependencies';

/** The key that a decorator is of. */
type Wrapped<Target> = Target extends Key ? Target : Target extends AllDependency<infer K> ? K : never;

/**
 * Wraps the definition of a key, wherever it was loaded, and keeps its lifetime. Given `all(key)`, it wraps every
 * definition that `all` gives, here or in a scope that sees this place.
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
  if (tagOf(target) !== 'all') return define('decorator', target, deps, wrap);
  const key = (target as Marker).key as Key;
  return withOptions(define('decorator', key, deps, wrap), { spread: spreadOver(key) });
}

const innermost = (node: GraphNode): GraphNode => (node.inner ? innermost(node.inner) : node);

function spreadOver(key: Key): Spread {
  const matches = (own: Key): boolean => own === key || baseOf(own) === key;
  return <Node extends GraphNode>(level: Level<Node>, home: Level<Node>, byOwnKey: boolean) => {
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
