import type { Spread } from '../definitions/definition';
import type { Key } from '../types/ids';
import type { GraphDraft } from './graph';
import type { LevelDraft } from './level';
import { Draft } from './node';

/**
 * Puts the decorators that belong in `level` around what they wrap, in load order. Those of a definition's own
 * key go first, so that they also apply under its bound keys.
 */
export function placeDecorators(graph: GraphDraft, level: LevelDraft, decorators: readonly Draft[]): void {
  const ofOwnKey = new Set(decorators.filter(({ key }) => level.find(key)?.key === key));
  for (const byOwnKey of [true, false]) {
    for (const node of decorators) {
      const { spec, source, key } = node;
      const home = graph.level(node.kind, node.privateTo);
      if (spec.spread) {
        if (graph.levels.get(level.kind) !== level) continue;
        for (const [inner, keys] of (spec.spread as Spread)(level, home, byOwnKey)) {
          wrap(level, new Draft(spec, source, level.kind), inner, keys);
        }
      } else if (home === level && ofOwnKey.has(node) === byOwnKey) wrap(level, node, level.find(key), [key]);
    }
  }
}

/** Has `node` stand in for `inner` under `keys`, and under all its keys if those include its own. */
function wrap(level: LevelDraft, node: Draft, inner: Draft | undefined, keys: readonly Key[]): void {
  node.inner = inner;
  node.key = keys[0] as Key;
  node.lifetime = inner?.lifetime === 'factory' ? 'factory' : level.kind ? 'scoped' : 'single';
  level.nodes.push(node);
  // With nothing to wrap it stays unreachable, and linking reports it.
  if (!inner) return void (node.keys = []);
  const wrapped = inner.key === node.key ? inner.keys : keys;
  for (const key of wrapped) if (level.find(key) === inner) level.own.set(key, node);
  for (const key of node.spec.binds) level.own.set(key, node);
  node.keys = [...wrapped, ...node.spec.binds];
}
