// What a change replaced is closed as soon as no work under way can have it. A unit of work is a scope that was
// opened as one, or that has an `.onFinish` hook due on something replaced.
import { logFailures } from '../../container/start';
import { QuoinError } from '../../errors/quoin-error';
import type { Plan } from '../../plan/plan';
import type { Recipe } from '../../plan/recipe';
import { LONGEST_MS } from '../../realm/timers';
import { close } from '../../scopes/close';
import { evict, under } from '../../scopes/evict';
import type { Closer, Creation, Failure, ScopeState } from '../../scopes/state';
import { reach } from '../../support/walk';
import type { ScopeOptions } from '../../types/container';
import type { Links } from '../links/links';

/** The public options of a scope, and those for Quoin's own features. */
export interface OpeningOptions extends ScopeOptions {
  /** Builds its instances in the container's async context, whoever opens it or asks. */
  readonly detached?: boolean;
  /** It is work under way until it closes, so what a change replaces stays open for it. */
  readonly work?: boolean;
}

export const isWork = ({ options }: ScopeState): boolean => !!(options as OpeningOptions | undefined)?.work;

/** The recipes of `scope` whose `.onFinish` is due, built or on their way, and those there that they are built from. */
export function unfinishedIn({ finishers = [], work, kind }: ScopeState): Recipe[] {
  const due = [...finishers, ...(work?.values() ?? [])].flatMap(({ recipe }) =>
    recipe?.finishes ? recipe : [],
  );
  return reach(due, ({ needs }) => needs?.filter((need) => need.kind === kind));
}

/** Has each scope keep its unfinished instances, under the recipes that `next` has in their place. */
export function keepUnfinished(scopes: readonly ScopeState[], next: Plan): void {
  for (const scope of scopes) {
    for (const old of unfinishedIn(scope)) {
      const { key, kind, privateTo, spec } = old.node;
      let heir = next.find(key, kind, privateTo);
      while (heir?.inner && heir.node.spec !== spec) heir = heir.inner;
      if (!heir || heir.kind !== kind || heir.slot < 0 || old.slot < 0) continue;
      const { slot } = heir;
      const pass = <T>(result?: T): T => ((scope.slots[slot] ??= scope.slots[old.slot]), result as T);
      const creation = scope.work?.get(old) as Creation | undefined;
      if (creation && !scope.work?.has(heir))
        scope.track({ ...creation, promise: creation.promise.then(pass) }, heir);
      pass();
    }
  }
}

/** Replaced recipes whose instances wait for work, and the scopes that have those. */
interface Waiting {
  readonly stale: ReadonlySet<Recipe>;
  readonly held: readonly ScopeState[];
  readonly closed: Promise<void>;
}

export class Retirement {
  readonly #root: ScopeState;
  readonly #links: Links;
  readonly #waiting = new Set<Waiting>();
  readonly #ends = new WeakMap<ScopeState, Promise<unknown>>();

  constructor(root: ScopeState, links: Links) {
    this.#root = root;
    this.#links = links;
  }

  /** The recipes that are out of force, and whose slots may still hold instances. */
  get retiring(): Recipe[] {
    return [...this.#waiting].flatMap(({ stale }) => [...stale]);
  }

  /** Closes the instances of `stale`: now where that can be done, and otherwise when the work that may have them ends. */
  retire(stale: ReadonlySet<Recipe>, due: (closer: Closer) => boolean, unseen?: true): Promise<Failure[]> {
    const root = this.#root;
    if (unseen) return evict(() => under(root), stale, due);
    const earlier = [...this.#waiting];
    const works = under(root).filter(
      (scope) => stale.size && (isWork(scope) || unfinishedIn(scope).some((recipe) => stale.has(recipe))),
    );
    // What an earlier change has yet to close may use what this one replaced.
    const holders = [
      ...works.flatMap(under),
      ...earlier.flatMap(({ held }) => held.filter(({ ended }) => !ended)),
    ];
    const isHeld = new Set<ScopeState>();
    const held = reach(holders, (scope) => this.#links.seenBy(scope), isHeld);
    const now = evict(() => under(root).filter((scope) => !isHeld.has(scope)), stale, due);
    if (!held.length || !stale.size) return now;

    const closed = Promise.all([now, earlier.pop()?.closed, this.#endOf(works)])
      .then(() => evict(() => under(root), stale, due))
      .then((failures) => {
        this.#waiting.delete(waiting);
        logFailures(root, failures);
      });
    const waiting = { stale, held, closed };
    this.#waiting.add(waiting);
    return now;
  }

  /** Resolves when `works` have closed. Those that outlast `drainMs` fail, and are closed here. */
  #endOf(works: readonly ScopeState[]): Promise<unknown> {
    const { drainMs = Infinity } = this.#root.runtime.options;
    const fail = (scope: ScopeState): void => {
      if (scope.closing) return;
      const reason = `The work went on for more than drainMs (${drainMs} ms) after what it uses was replaced.`;
      scope.failure ??= { ok: false, error: new QuoinError('WORK_OUTLASTED', reason) };
      scope.finishers ??= [];
      const failures: Failure[] = [];
      void close(scope, failures).then(() => logFailures(scope, failures));
    };
    const timer = drainMs <= LONGEST_MS ? setTimeout(() => works.forEach(fail), drainMs) : undefined;
    const ends = works.map((scope) => {
      // The first closer runs last.
      const end =
        this.#ends.get(scope) ??
        new Promise((run) =>
          (scope.closers ??= []).unshift({ recipe: undefined, scope, run, closes: undefined, sequence: 0 }),
        );
      this.#ends.set(scope, end);
      return end;
    });
    return Promise.all(ends).then(() => timer && clearTimeout(timer));
  }
}
