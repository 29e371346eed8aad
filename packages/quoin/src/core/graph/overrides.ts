import type { Key } from '../types/ids';
import type { LevelDraft } from './level';
import type { Draft } from './node';

/** Told of a definition that takes a key from an earlier one without saying `.override()`. */
export type OnClash = (node: Draft, earlier: Draft, key: Key) => void;

/** Gives each key of a level to the last definition that claims it, and notes which are replaced. */
export class Claims {
  /** For each replaced definition, the one that replaced it. */
  readonly #successors = new Map<Draft, Draft>();
  /** The level's definitions, in load order. */
  readonly #nodes: readonly Draft[];
  readonly #own: LevelDraft['own'];
  readonly #onClash: OnClash;

  constructor(level: LevelDraft, onClash: OnClash) {
    this.#nodes = level.nodes;
    this.#own = level.own;
    this.#onClash = onClash;
  }

  /** Places every definition but the fallbacks, which it gives, the last listed first. */
  placeAll(): Draft[] {
    const own = this.#own;
    const fallbacks: Draft[] = [];
    this.#nodes.forEach((node, at) => {
      const { key, spec } = node;
      if (spec.fallback) fallbacks.unshift(node);
      else if (spec.binds.length || own.has(key)) this.#contest(node, at);
      else own.set(key, node);
    });
    return fallbacks;
  }

  /** `nodes` with each replacement in the place of what it replaced, so that `all` keeps its order. */
  survivors(nodes: Draft[]): Draft[] {
    const last = (node: Draft): Draft => {
      const successor = this.#successors.get(node);
      return successor ? last(successor) : node;
    };
    return this.#successors.size ? [...new Set(nodes.map(last))] : nodes;
  }

  /** Settles a definition that has bound keys, or a key that is taken. */
  #contest(node: Draft, at: number): void {
    const placed = (): Draft[] => this.#nodes.slice(0, at).filter(({ spec }) => !spec.fallback);
    const own = this.#own;
    const { key, keys, spec } = node;
    const holder = own.get(key);
    // A binding may have taken the key from the definition that is replaced.
    const namesake =
      holder && holder.key !== key
        ? placed().find((other) => other.key === key && !this.#successors.has(other))
        : holder;
    const replaced = namesake ? [namesake] : [];

    if (holder && !spec.override && !isRepeat(node, holder)) this.#onClash(node, holder, key);
    // An override of a key that was only bound takes it from all that are bound to it, for `all` too.
    if (holder && spec.override && !namesake) {
      for (const other of placed()) other.keys = other.keys.filter((bound) => bound !== key);
    }
    // Bindings of one key add up. Only binding another definition's own key is a clash, or a replacement.
    for (const bound of spec.binds) {
      const other = own.get(bound);
      if (other?.key !== bound || other === namesake) continue;
      if (!spec.override) this.#onClash(node, other, bound);
      else if (!holder) replaced.push(other);
    }

    own.set(key, node);
    for (const bound of keys) if (!replaced.some((other) => other.keys.includes(bound))) own.set(bound, node);
    for (const other of replaced) {
      this.#successors.set(other, node);
      // Bound keys follow the key that they were bound to, so an override need not repeat them.
      node.keys = [...new Set([...node.keys, ...other.keys])];
      for (const bound of other.keys) if (own.get(bound) === other) own.set(bound, node);
      if (isRepeat(node, other)) node.onClose ??= other.onClose;
    }
  }
}

/** Whether two definitions say the same: one listed twice, or two declarations of a supplied key. */
function isRepeat(a: Draft, b: Draft): boolean {
  return a.spec === b.spec || (a.lifetime === 'supplied' && b.lifetime === 'supplied');
}
