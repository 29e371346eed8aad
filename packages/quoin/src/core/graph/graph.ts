import { QuoinError, type Step } from '../errors/quoin-error';
import type { ScopeKind } from '../keys/scope-kind';
import type { Module } from '../modules/module';
import { LevelDraft, type Level } from './level';
import type { Draft, GraphNode } from './node';

/** Something wrong with a graph, and the definitions at fault. */
export interface GraphProblem {
  readonly error: QuoinError;
  readonly nodes: readonly GraphNode[];
}

/** What a list of modules amounts to, checked. It holds no instance, and no container changes it. */
export interface Graph {
  readonly modules: readonly Module[];
  /** Every definition that the modules list, in load order, overridden or not. */
  readonly listed: readonly GraphNode[];
  /** The definitions in force. */
  readonly nodes: readonly GraphNode[];
  /** The public definitions. Every kind of scope comes after those that it can see. */
  readonly levels: ReadonlyMap<ScopeKind | undefined, Level>;
  /** For each property that a `choose` read, the branch that it named; `undefined` if it named none. */
  readonly choices: ReadonlyMap<string, string | undefined>;
  readonly problems: readonly GraphProblem[];
  readonly warnings: readonly string[];
  /** What to do about a key that nothing defines. */
  readonly cureForMissing: string;
  /** The level of a kind of scope, or the root's, as everyone sees it or as `viewer` does. */
  level(kind?: ScopeKind, viewer?: Module): Level;
}

type Levels = Map<ScopeKind | undefined, LevelDraft>;

/** A graph while the stages of `buildGraph` fill it in, in turn. */
export class GraphDraft implements Graph {
  readonly modules: readonly Module[];
  readonly listed: Draft[] = [];
  nodes: Draft[] = [];
  readonly levels: Levels = new Map();
  /** A module with private definitions has levels of its own for them, in front of the public ones. */
  readonly privateLevels = new Map<Module | undefined, Levels>();
  readonly choices = new Map<string, string | undefined>();
  problems: GraphProblem[] = [];
  readonly warnings: string[] = [];
  cureForMissing = 'Define it, or add the module that does.';

  constructor(modules: readonly Module[]) {
    this.modules = Object.freeze([...modules]);
  }

  /** A kind that no module mentions has a level too: an empty one, made when it is first asked for. */
  level(kind?: ScopeKind, viewer?: Module): LevelDraft {
    const privateLevels = this.privateLevels.get(viewer);
    const levels = privateLevels ?? this.levels;
    let level = levels.get(kind);
    if (!level) {
      let outer: readonly LevelDraft[] = [];
      if (privateLevels) {
        const { visible } = this.level(kind);
        outer = [...visible.slice(1).map((each) => this.level(each.kind, viewer)), ...visible];
      } else if (kind) {
        outer = [...kind.links.map((link) => this.level(link)), ...this.level(kind.parent).visible];
      }
      levels.set(kind, (level = new LevelDraft(kind, outer)));
    }
    return level;
  }

  /** The public levels and the private ones, each after those that it can see. */
  allLevels(): LevelDraft[] {
    return [this.levels, ...this.privateLevels.values()].flatMap((levels) => [...levels.values()]);
  }

  report(
    code: string,
    reason: string,
    nodes: readonly GraphNode[] = [],
    steps: readonly Step[] = nodes,
  ): void {
    this.problems.push({ error: new QuoinError(code, reason, { steps }), nodes });
  }
}
