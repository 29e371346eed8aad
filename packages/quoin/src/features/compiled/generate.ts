// Writes out, for one recipe, the steps that `core/scopes/resolve.ts` would take for it and for what it needs.
// Each construction then has a call site of its own, which is what lets the engine specialise it. Any step that
// is not plain calls the core's own function, so that there is one account of what it does.
import { asyncDisposeSymbol, build, disposeSymbol, edgesOf, failureOf } from '../../core';
import { keep, NO_ARGS, ownerOf, read, resolve, UNDEFINED } from '../../core';
import type { Edge, Plan, Recipe, ScopeKind, ScopeState } from '../../core';
import { Source } from './source';

/** The most inputs that one function reads. What lies beyond is called for, and may get a function of its own. */
const MOST_INPUTS = 128;
/** How deep its constructions may nest. */
const MOST_DEPTH = 24;

/** Where a construction stands: as expressions, what `resolve` would have been given. */
interface Site {
  readonly scope: string;
  /** The kind of that scope. */
  readonly kind: ScopeKind | undefined;
  readonly holder: string;
  readonly args: string;
  readonly consumer: string;
  readonly depth: number;
}

/** Whether a recipe is built many times, at once, and from its inputs alone. */
export function canInline(plan: Plan, recipe: Recipe): boolean {
  const { node, asked } = recipe;
  const isRepeated = node.lifetime === 'factory' || node.lifetime === 'scoped';
  return (
    isRepeated &&
    !node.spec.present &&
    !node.spec.async &&
    !asked &&
    edgesOf(plan, recipe).length <= MOST_INPUTS
  );
}

class Generator {
  readonly #source = new Source();
  readonly #plan: Plan;
  readonly #root: string;
  readonly #inlined = new Set<Recipe>();
  #inputsLeft = MOST_INPUTS;

  constructor(root: ScopeState) {
    this.#plan = root.runtime.plan;
    this.#root = this.#source.constant(root);
  }

  /** The function that stands in for `build(recipe, ...)`. */
  functionFor(recipe: Recipe): unknown {
    const source = this.#source;
    const { kind, params } = recipe;
    const result = source.variable();
    const scope = kind ? 'scope' : this.#root;
    const site = { scope, kind, holder: 'holder', args: 'args', consumer: 'consumer', depth: 0 };
    const construction = this.#construct(recipe, result, site);
    // A constructor that calls back into the container may have made a loop, which the ordinary way reports.
    const busy = Array.from(this.#inlined, (each) => `${source.constant(each)}.busy !== -1`);
    if (params) busy.push(`args.length < ${params}`);
    const parameters = 'recipe, scope, holder, args, consumer';
    const ordinary = source.call(build, parameters);
    return source.compile(
      parameters,
      `if (${busy.join(' || ')}) return ${ordinary}; ${construction} return ${result};`,
    );
  }

  /** Statements that leave a new instance in `into`, and keep it. */
  #construct(recipe: Recipe, into: string, site: Site): string {
    const source = this.#source;
    const { create, key, pack } = recipe;
    const inputs = edgesOf(this.#plan, recipe);
    const self = source.constant(recipe);
    this.#inlined.add(recipe);
    this.#inputsLeft -= inputs.length;
    const values = inputs.map(() => source.variable());
    const reads = inputs.map((input, at) => this.#read(input, recipe, values[at] as string, site));
    const args = pack ? `...${source.call(pack, `[${values}]`)}` : values.join(', ');
    return `
      ${self}.busy = ${site.scope}.serial;
      try {
        ${reads.join('\n')}
        ${into} = ${create ? source.call(create, args) : `new ${source.call(key, args)}`};
      } catch (error) {
        ${self}.busy = -1;
        throw ${source.call(failureOf, 'error', self, site.scope, `[${values}]`)};
      }
      ${self}.busy = -1;
      ${this.#keep(recipe, into, site)}`;
  }

  /** Statements that leave the value of one input of `recipe` in `into`. */
  #read(input: Edge, recipe: Recipe, into: string, site: Site): string {
    const source = this.#source;
    const { scope, holder, args, consumer } = site;
    const target = input.targets[0] as Recipe;
    const self = source.constant(recipe);
    switch (input.how) {
      case 'key':
        return this.#resolve(target, into, { ...site, args: source.constant(NO_ARGS), consumer: self });
      case 'decorator':
        return this.#resolve(target, into, site);
      case 'property':
        return `${into} = ${source.constant(input)}.value;`;
      default:
        return `${into} = ${source.call(read, source.constant(input), self, scope, holder, args, consumer)};`;
    }
  }

  /** Statements that leave the instance of `recipe` in `into`, building it if need be. */
  #resolve(recipe: Recipe, into: string, from: Site): string {
    const source = this.#source;
    const { kind, slot, shared } = recipe;
    const self = source.constant(recipe);
    const ordinary = source.call(resolve, self, from.scope, from.holder, from.args, from.consumer);
    const inlines = this.#hasRoomFor(recipe, from);
    if (slot < 0 && !inlines) return `${into} = ${self}.ready === true ? ${self}.value : ${ordinary};`;

    const isNear = !kind || kind === from.kind;
    const scope = isNear ? (kind ? from.scope : this.#root) : source.variable();
    const findOwner = isNear ? '' : `${scope} = ${source.call(ownerOf, self, from.scope, 'true')};`;
    const site = { ...from, scope, kind, holder: shared ? scope : from.holder, depth: from.depth + 1 };
    if (!shared) return `${findOwner} ${this.#construct(recipe, into, site)}`;
    const otherwise = inlines
      ? `if (${scope}.enter !== undefined) ${into} = ${ordinary};
         else { ${this.#construct(recipe, into, site)} }`
      : `${into} = ${ordinary};`;
    return `${findOwner}
      ${into} = ${scope}.slots[${slot}];
      if (${into} !== undefined) { if (${into} === ${source.constant(UNDEFINED)}) ${into} = undefined; }
      else { ${otherwise} }`;
  }

  /** A scoped instance is there by its second mention, so that is not written out again. */
  #hasRoomFor(recipe: Recipe, { depth, args }: Site): boolean {
    if (!canInline(this.#plan, recipe) || (recipe.shared && this.#inlined.has(recipe))) return false;
    if (recipe.params && args !== 'args') return false;
    return depth < MOST_DEPTH && edgesOf(this.#plan, recipe).length <= this.#inputsLeft;
  }

  /** Statements that keep a new instance. Most have nothing to close, which is found out here at little cost. */
  #keep(recipe: Recipe, instance: string, { scope, holder }: Site): string {
    const source = this.#source;
    if (!recipe.shared) {
      return recipe.onClose ? `${source.call(keep, source.constant(recipe), holder, instance)};` : '';
    }
    const ordinary = `${source.call(keep, source.constant(recipe), scope, instance)};`;
    if (recipe.onClose || recipe.finishes) return ordinary;
    const plain = source.variable();
    const lacks = (symbol: () => symbol): string => `${instance}[${source.call(symbol)}] === undefined`;
    return `
      try {
        ${plain} = ${instance} !== undefined && ${instance} !== null && ${lacks(asyncDisposeSymbol)} && ${lacks(disposeSymbol)};
      } catch {}
      if (${plain} === true) ${scope}.slots[${recipe.slot}] = ${instance};
      else ${ordinary}`;
  }
}

/** One function that builds an instance of `recipe`, as `build` would. */
export function generate(recipe: Recipe, root: ScopeState): Recipe['wired'] {
  return new Generator(root).functionFor(recipe) as Recipe['wired'];
}
