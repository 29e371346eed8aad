import { build, log, QuoinError, ScopeState, type Build, type Recipe, type Wiring } from '../../core';
import { canInline, generate } from './generate';

/** The type of {@link compiledWiring}. */
export interface CompiledWiring extends Wiring {
  /**
   * Returns a wiring that generates code after this many constructions of a definition. Pass 0 to have tests
   * run that code too.
   */
  after(constructions: number): Wiring;
}

/** Set for good once the runtime has said no, as each refusal may be reported to the page's owner. */
let refused = false;

/** Hermes interprets generated code, which is then no faster. */
const mayGenerate = (): boolean => !refused && !('HermesInternal' in globalThis);

function tryToGenerate(recipe: Recipe, root: ScopeState): void {
  try {
    recipe.wired = mayGenerate() ? generate(recipe, root) : undefined;
  } catch (error) {
    // The stack ran out, which says nothing of the next time.
    if (error instanceof RangeError) return;
    refused = true;
    recipe.wired = undefined;
  }
}

/** Builds a recipe the ordinary way `left` times, and then has generated code take over. */
function counting(left: number): Build {
  const count: Build = (recipe, scope, holder, args, consumer) => {
    if (left-- <= 0) tryToGenerate(recipe, scope.root);
    const wired = recipe.wired as Build | undefined;
    return (wired && wired !== count ? wired : build)(recipe, scope, holder, args, consumer);
  };
  return count;
}

function after(constructions: number): Wiring {
  if (!(constructions >= 0)) throw new QuoinError('INVALID_OPTIONS', 'after() needs a number, 0 or more.');
  return (root: ScopeState, plan = root.runtime.plan): void => {
    const { watch, options } = root.runtime;
    // Another copy's plan may be laid out differently. Listeners hear of each construction, the ordinary way.
    if (!((root as unknown) instanceof ScopeState)) {
      log(
        options,
        'warn',
        'compiledWiring is off: import it from the same copy of quoin as createContainer.',
      );
    } else if (!watch && mayGenerate()) {
      // A recipe that outlives a plan uses only others that do, so its code stays right.
      for (const recipe of plan.all()) {
        if (canInline(plan, recipe)) recipe.wired ??= counting(constructions);
      }
    }
  };
}

/**
 * Pass this as the `wiring` option to make a container faster. After its 100th construction, a definition
 * gets a generated function. Where the runtime refuses generated code, the container works as it does without
 * the option.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, factory } from 'quoin';
 * import { compiledWiring } from 'quoin/compiled';
 *
 * class Quote {}
 *
 * createContainer({ modules: [defineModule('quotes', [factory(Quote)])], wiring: compiledWiring });
 * ```
 */
export const compiledWiring: CompiledWiring = /* @__PURE__ */ Object.assign(/* @__PURE__ */ after(100), {
  after,
});
