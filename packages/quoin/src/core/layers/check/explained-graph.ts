// The kernel says what is wrong in few words. These are the long ones, with look-alikes and cures.
import type { Definition } from '../../definitions/definition';
import { keyName } from '../../errors/quoin-error';
import { firstForms } from '../../forms';
import { Graph, type Fault } from '../../graph/graph';
import type { GraphNode } from '../../graph/node';
import { baseOf, CYCLE_HINT, isKey } from '../../keys/keys';
import type { Key } from '../../types/ids';
import type { Module } from '../../types/modules';
import type { ScopeKind } from '../../types/scope-kind';

/** What was expected, by the kernel's name for it. */
const EXPECTED: Readonly<Record<string, string>> = {
  definition: 'no definition',
  entry: 'no definition, module or within(scope kind)',
  module: 'no module',
  dependency: 'not a dependency that it can have',
};

/** What is wrong with a definition, by the part at fault. */
const FLAWS: Readonly<Record<string, string>> = {
  key: `has a key that is no class or token. ${CYCLE_HINT}`,
  deps: 'needs an array of deps.',
  create: 'needs a create function.',
  onFinish: 'cannot have .onFinish(): only a scoped definition can.',
  private: 'cannot be private: all() sees only what is public.',
  eager: 'cannot be eager: only a single can.',
};

/** The graph of the full container. */
export class ExplainedGraph extends Graph {
  override readonly forms = new Map<string, unknown>(Object.entries(firstForms));
  /** What to do about a key that nothing defines. */
  cureForMissing = 'Define it, or add the module that does.';

  override invalid(place: string, thing: unknown, flaw: string): Fault {
    const expected = EXPECTED[flaw];
    if (expected)
      return ['INVALID_DEFINITION', `${place} is ${thing ? expected : String(thing)}. ${CYCLE_HINT}`];
    const { key, lifetime } = (thing as Definition).spec;
    const misplaced = `is ${lifetime}, so it belongs ${lifetime === 'single' ? 'outside' : 'inside'} within().`;
    return ['INVALID_DEFINITION', `${place} (${keyName(key)}) ${FLAWS[flaw] ?? misplaced}`];
  }

  override clash(node: GraphNode, earlier: GraphNode, key: Key): Fault {
    const twice = node.source !== earlier.source && node.module === earlier.module;
    const cure = 'The modules have one name: was a function that builds the module called twice?';
    return super.clash(node, earlier, key, twice ? cure : undefined);
  }

  override missing(key: Key, kind?: ScopeKind, viewer?: Module): Fault {
    const name = keyName(key);
    if (!isKey(key)) return ['INVALID_KEY', `${name} is no class or token. ${CYCLE_HINT}`];
    const [code, what] = super.missing(key, kind, viewer);
    if (code === 'SCOPE_MISMATCH') return [code, `${what} Ask that scope, or move what needs it there.`];
    let reason = `${what} ${this.cureForMissing}`;
    for (const { keys, module, privateTo = viewer } of this.nodes) {
      for (const other of keys) {
        if (privateTo !== viewer) {
          if (other !== key) continue;
          reason = `${name} is private to module "${privateTo?.name}". Remove its .private(), or define another.`;
        } else if (baseOf(other) === baseOf(key)) {
          reason = `${what} Module "${module}" defines ${keyName(other)}: check the qualifier.`;
        } else if (keyName(other) === name) {
          reason = `${what} Module "${module}" defines another key of that name, which usually means two copies of a package.`;
        }
      }
    }
    return [code, reason];
  }
}
