// Mistakes that `tsc` would have caught, named where JavaScript or an `any` lets them surface.
import { failure } from '../errors/failure';
import { keyName, type QuoinError } from '../errors/quoin-error';
import type { Recipe } from '../plan/recipe';

export const PROMISE_HINT =
  'is a promise. If it should be awaited, use singleAsync, factoryAsync or scopedAsync.';

/** The error of `recipe`, whose creation threw `error` when its inputs had these `values`. */
export function failureOf(error: unknown, recipe: Recipe, values: readonly unknown[]): QuoinError {
  return failure(error, recipe, () => {
    const { spec, inner } = recipe.node;
    const promised = recipe.inputs.find(({ key }, at) => key && values[at] instanceof Promise)?.key;
    if (promised) return `${keyName(promised)} ${PROMISE_HINT}`;
    const { length } = (spec.constructs ?? spec.create ?? spec.key) as () => unknown;
    const takes = inner ? length - 1 : length;
    return error instanceof TypeError && takes > spec.deps.length
      ? `It takes ${takes} argument(s), but its deps list ${spec.deps.length}. Add the rest.`
      : undefined;
  });
}
