// Likely causes and warnings: mistakes that `tsc` cannot see, or that JavaScript or an `any` lets through.
import { log } from '../../errors/log';
import { keyName } from '../../errors/quoin-error';
import { placeName } from '../../keys/scope-kind';
import type { Recipe } from '../../plan/recipe';
import { labelOf, NO_TABLE, type JoinPoints, type ScopeState } from '../../scopes/state';
import { reach } from '../../support/walk';

const PROMISE_HINT = 'is a promise. If it should be awaited, use singleAsync, factoryAsync or scopedAsync.';

export const hint: NonNullable<JoinPoints['hint']> = (type, recipe, given, error) => {
  const { spec, inner } = recipe.node;
  const at = given.findIndex((value) => value instanceof Promise);
  if (type === 'closed') {
    if (recipe.onClose) return at < 0 ? undefined : `Its instance ${PROMISE_HINT}`;
    return 'Quoin called its Symbol.dispose or Symbol.asyncDispose. To opt out, give the definition an .onClose().';
  }
  const promised = (recipe.edges ?? recipe.needs)?.[at]?.key;
  if (promised) return `${keyName(promised)} ${PROMISE_HINT}`;
  const { length } = (spec.constructs ?? spec.create ?? spec.key) as () => unknown;
  const takes = inner ? length - 1 : length;
  return error instanceof TypeError && takes > spec.deps.length
    ? `It takes ${takes} argument(s), but its deps list ${spec.deps.length}. Add the rest.`
    : undefined;
};

/** So many open instances of one factory in one scope are taken for a leak. */
const PILE = 1000;

/** The warnings of one container. Each is given once for a definition. */
export class Warnings {
  readonly #warned = new WeakSet<Recipe>();
  /** For each scope whose work has ended, the definitions whose `.onFinish` has been called. */
  readonly #finished = new WeakMap<ScopeState, readonly (Recipe | undefined)[]>();

  /** Warns of a factory of which `scope` keeps very many instances open. It counts them ever more seldom. */
  readonly added = (scope: ScopeState): void => {
    const { closers = [] } = scope;
    if (closers.length <= PILE || closers.length & (closers.length - 1)) return;
    const counts = new Map<Recipe | undefined, number>();
    for (const { recipe } of closers) {
      counts.set(recipe, (counts.get(recipe) ?? 0) + 1);
      if (!recipe || counts.get(recipe) !== PILE) continue;
      this.#warn(
        scope,
        recipe,
        `${PILE} instances of ${labelOf(recipe)} are kept for .onClose until ${placeName(scope.kind)} closes. Get them from a shorter-lived scope.`,
      );
    }
  };

  /** Has later look-ups in `scope` warn if they reach an instance whose work has ended. */
  finished(scope: ScopeState, recipes: readonly (Recipe | undefined)[]): void {
    this.#finished.set(scope, recipes);
    scope.table = NO_TABLE;
    scope.runtime.found = this.#found;
  }

  readonly #found = (scope: ScopeState, recipe: Recipe): void => {
    const finished = !scope.closing && this.#finished.get(scope);
    const reached =
      finished &&
      reach([recipe], ({ kind, needs }) => (kind === scope.kind ? needs : [])).find((each) =>
        finished.includes(each),
      );
    if (!reached) return;
    this.#warn(
      scope,
      reached,
      `${labelOf(reached)} was looked up after its .onFinish, so what is done with it is no part of that work. Use withScope() to open a unit of work for it.`,
    );
  };

  #warn({ runtime }: ScopeState, recipe: Recipe, message: string): void {
    if (!this.#warned.has(recipe)) log(runtime.options, 'warn', message);
    this.#warned.add(recipe);
  }
}
