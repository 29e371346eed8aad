import type { Carrier } from '../definitions/format';
import { keyName, QuoinError, type Step } from '../errors/quoin-error';
import { placeName } from '../keys/scope-kind';
import type { Key } from '../types/ids';
import type { Module } from '../types/modules';
import type { ScopeKind } from '../types/scope-kind';
import { Level } from './level';
import type { GraphNode } from './node';

/** Something wrong with a graph, and the definitions at fault. */
export interface GraphProblem {
  readonly error: QuoinError;
  readonly nodes: readonly GraphNode[];
}

/** The code of an error, and its words. */
export type Fault = [code: string, reason: string];

type Levels = Map<ScopeKind | undefined, Level>;

/** What a list of modules amounts to: which definition each key leads to, from each place. It holds no instance. */
export class Graph {
  /** Every definition that the modules list, in load order, overridden or not. */
  readonly listed: GraphNode[] = [];
  /** The definitions in force. */
  nodes: GraphNode[] = [];
  /**
   * The public levels under `undefined`, then those of each module that has private definitions, which stand in
   * front of the public ones. Every kind of scope comes after those that it can see.
   */
  readonly views = new Map<Module | undefined, Levels>([[undefined, new Map()]]);
  /** For each property that a `choose` read, the branch that it named; `undefined` if it named none. */
  readonly choices = new Map<string, string | undefined>();
  readonly forms = new Map<string, unknown>();
  problems: GraphProblem[] = [];
  readonly warnings: string[] = [];

  /** The level of a kind of scope, or the root's, as everyone sees it or as `viewer` does. It may be empty. */
  level(kind?: ScopeKind, viewer?: Module): Level {
    const levels = this.views.get(viewer);
    if (!levels) return this.level(kind);
    let level = levels.get(kind);
    if (!level) {
      let outer: readonly Level[] = [];
      if (viewer) {
        const { visible } = this.level(kind);
        outer = [...visible.slice(1).map((each) => this.level(each.kind, viewer)), ...visible];
      } else if (kind) {
        outer = [...kind.links.map((link) => this.level(link)), ...this.level(kind.parent).visible];
      }
      levels.set(kind, (level = new Level(kind, outer)));
    }
    return level;
  }

  /** The public levels and the private ones, each after those that it can see. */
  levels(): Level[] {
    return [...this.views.values()].flatMap((levels) => [...levels.values()]);
  }

  /** The code of a form: this container's own, or else what the first definition or dependency of it brought. */
  form(name: string, carrier?: Carrier): unknown {
    if (!this.forms.has(name) && carrier?.form2) this.forms.set(name, carrier.form2);
    return this.forms.get(name);
  }

  /** Why something cannot stand at `place`. `flaw` names the part of a definition that is at fault. */
  invalid(place: string, _thing: unknown, flaw: string): Fault {
    return [
      'INVALID_DEFINITION',
      `${place} has a bad ${flaw}, or is from another version of quoin. Call verify().`,
    ];
  }

  report(fault: Fault, nodes: readonly GraphNode[] = [], steps: readonly Step[] = nodes): void {
    this.problems.push({ error: new QuoinError(...fault, { steps }), nodes });
  }

  /** What to say of a definition that takes `key` from an earlier one without `.override()`. */
  clash(node: GraphNode, earlier: GraphNode, key: Key, cure = 'If that is meant, add .override().'): Fault {
    return [
      'DUPLICATE_DEFINITION',
      `${keyName(key)} in module "${node.module}" replaces its definition in module "${earlier.module}". ${cure}`,
    ];
  }

  /** Why `viewer` cannot find `key` from `kind`. */
  missing(key: Key, kind?: ScopeKind, viewer?: Module): Fault {
    const name = keyName(key);
    const other = this.nodes.find(
      ({ keys, privateTo = viewer }) => privateTo === viewer && keys.includes(key),
    );
    return other
      ? [
          'SCOPE_MISMATCH',
          `${name} is defined in ${placeName(other.kind)} (module "${other.module}"), which ${placeName(kind)} cannot see.`,
        ]
      : ['MISSING_DEFINITION', `Nothing defines ${name}.`];
  }
}
