// Look-ups that tsc accepts and that fail every time: a synchronous one of what is async, and one of what nothing supplies.
import { defineModule, factory, keyName, optional, all, token, within } from 'quoin';
import type { ContainerOptions, Key, ScopeKind } from 'quoin';
import { describeGraph } from 'quoin/graph';
import type { GraphJson, GraphNode } from 'quoin/graph';
import ts from 'typescript';
import { calledName } from '../../read/evaluate/declarations';
import type { Evaluator } from '../../read/evaluate/evaluator';
import { option, Unknown } from '../../read/evaluate/values';
import type { Diagnostic } from '../../shared/diagnostic';
import { parameterOf, asUse, usesOfScope, type Use } from './jobs';
import { hasContainerType } from './late-loads';
import { jobFunction, type StandIns } from './stand-ins';

/** One evaluation of one container. */
export interface Assembly {
  readonly site: ts.CallExpression;
  readonly evaluator: Evaluator;
  readonly standIns: StandIns;
  readonly options: ContainerOptions;
  readonly graph: GraphJson;
}

/** A scope of which every use is in sight: that of a `withScope`, or one that is kept in a constant. */
interface Job {
  readonly call: ts.CallExpression;
  readonly parent: ts.Expression;
  readonly kind: ts.Expression;
  readonly options: ts.Expression | undefined;
  readonly uses: readonly Use[];
}

/** What a look-up builds in its own scope, each with the way to it. */
type Built = Map<GraphNode, readonly string[]>;

/** Asks the container's own linking what each key means in a kind of scope, through a definition that needs it. */
function probe({ options }: Assembly, kind: ScopeKind, use: Use, key: Key): Built {
  const need = use.method.includes('All') ? all(key) : use.method.includes('Optional') ? optional(key) : key;
  const asker = factory(token('').of<unknown>(), [need] as never, () => undefined);
  const module = defineModule('', [within(kind, [asker] as never)] as never);
  const { nodes, edges } = describeGraph({ ...options, modules: [...(options.modules ?? []), module] });
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const built: Built = new Map(nodes.filter(({ module }) => module === '').map((node) => [node, []]));
  // The loop also visits what it adds.
  for (const [{ id }, path] of built) {
    for (const edge of edges.filter(({ from }) => from === id)) {
      const node = byId.get(edge.to) as GraphNode;
      const isNow =
        /^(direct|decorates)$/.test(edge.kind) ||
        (/^(all|optional)$/.test(edge.kind) && node.lifetime !== 'supplied');
      const isHere = node.scope === kind.name || node.lifetime === 'factory';
      if (isNow && isHere && !built.has(node)) built.set(node, [...path, node.name]);
    }
  }
  return built;
}

const placeOf = ({ module, name, scope }: GraphNode): string => JSON.stringify([module, name, scope]);
const isAsync = ({ method }: Use): boolean => method.endsWith('Async');

/** The look-ups of a project. */
export class LookUps {
  readonly #program: ts.Program;
  readonly #calls: readonly ts.CallExpression[];
  readonly #sites: readonly ts.Node[];
  readonly #evaluate: (node: ts.Expression) => unknown;
  #jobs: Job[] | undefined;
  #others: Use[] | undefined;

  /** `sites` are the calls that make containers. */
  constructor(
    program: ts.Program,
    calls: readonly ts.CallExpression[],
    sites: readonly ts.Node[],
    evaluate: (node: ts.Expression) => unknown,
  ) {
    this.#program = program;
    this.#calls = calls;
    this.#sites = sites;
    this.#evaluate = evaluate;
  }

  /** The look-ups that cannot work in this container. */
  check(assembly: Assembly): Diagnostic[] {
    const { nodes, problems } = assembly.graph;
    if (problems.length > 0 || !nodes.some((one) => one.scope && (one.async || one.lifetime === 'supplied')))
      return [];
    const jobs = (this.#jobs ??= this.#calls.flatMap((call) => this.#jobAt(call) ?? []));
    return [...jobs.flatMap((job) => this.#checkJob(assembly, job)), ...this.#checkOthers(assembly, jobs)];
  }

  #jobAt(call: ts.CallExpression): Job | undefined {
    const [first, kind, job, options] = call.arguments;
    const { expression, parent: holder } = call;
    if (calledName(call) === 'createScope' && ts.isPropertyAccessExpression(expression)) {
      const isKept =
        ts.isVariableDeclaration(holder) && !(ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export);
      const uses = first && !kind && isKept && usesOfScope(holder, this.#evaluate);
      return uses
        ? { call, parent: expression.expression, kind: first, options: undefined, uses }
        : undefined;
    }
    if (
      !first ||
      !kind ||
      !job ||
      calledName(call) !== 'withScope' ||
      this.#evaluate(expression) !== jobFunction
    )
      return undefined;
    const parameter = parameterOf(this.#evaluate(job), 0);
    const uses = parameter && usesOfScope(parameter, this.#evaluate);
    return uses && { call, parent: first, kind, options, uses };
  }

  #checkJob(assembly: Assembly, job: Job): Diagnostic[] {
    const known = knownIn(assembly);
    const parent = known(job.parent);
    const maker = this.#sites.find((one) => parent instanceof Unknown && parent.node === one);
    const kind = known(job.kind) as ScopeKind;
    const isOurs = maker ? maker === assembly.site : this.#sites.length === 1;
    if (!isOurs || !assembly.standIns.kinds.has(kind)) return [];

    const options = job.options && known(job.options);
    const [supply = [], around] = ['supply', 'around'].map((name) => known(() => option(options, name)));
    if (around || !Array.isArray(supply) || !supply.every(Array.isArray)) return [];
    const keys = job.uses.map(({ key }) => assembly.standIns.key(known(key)));
    const given = [
      ...supply.map(([key]) => key),
      ...keys.filter((_, at) => job.uses[at]?.method === 'supply'),
    ];
    // What cannot be told may be the very key that is supplied, or awaited.
    const isUnsure = (key: unknown, at: number): boolean =>
      key instanceof Unknown && isAsync(job.uses[at] as Use);
    if (given.some((key) => key instanceof Unknown) || keys.some(isUnsure)) return [];
    const supplied = new Set(given.map((key) => keyName(key as Key)));
    const built = job.uses.map((use, at): Built =>
      keys[at] instanceof Unknown || use.method === 'supply'
        ? new Map()
        : probe(assembly, kind, use, keys[at] as Key),
    );
    // A definition that has the scope may do either.
    if (built.some((one) => [...one.keys()].some(({ dynamic }) => dynamic))) return [];

    return job.uses.flatMap((use, at) => {
      const settlers = built.filter((_, other) => {
        const settler = job.uses[other] as Use;
        return (
          isAsync(settler) &&
          (other < at || settler.isLoose || use.isLoose || isWithin(settler.call, use.call))
        );
      });
      const lacking = [...(built[at] as Built)].find(
        ([{ lifetime, name, binds = [] }]) =>
          lifetime === 'supplied' && ![name, ...binds].some((one) => supplied.has(one)),
      );
      if (!lacking) return notSettled(assembly, use, built[at] as Built, settlers) ?? [];
      const [{ name }, path] = lacking;
      const fix =
        job.parent === job.call.arguments[0]
          ? `Add [${name}, value] to the supply option of withScope`
          : `Call supply(${name}, value) on it first`;
      return error(
        assembly,
        use,
        'NOT_SUPPLIED',
        `Nothing supplies ${name} to this "${kind.name}" scope. ${fix}.`,
        path,
      );
    });
  }

  /** Of a scope that a host opens, as for a request, any async look-up in the project may come first. */
  #checkOthers(assembly: Assembly, jobs: readonly Job[]): Diagnostic[] {
    const { nodes } = assembly.graph;
    if (this.#sites.length > 1 || !nodes.some((one) => one.scope && one.async)) return [];
    const inJobs = new Set(jobs.flatMap(({ uses }) => uses.map(({ call }) => call)));
    const uses = (this.#others ??= this.#calls.flatMap((call): Use | [] => {
      const use = asUse(call);
      const { expression } = call.expression as ts.PropertyAccessExpression;
      if (use) return use.method !== 'supply' && hasContainerType(this.#program, expression) ? use : [];
      // Such as a hook, which has its scope from elsewhere.
      const [key] = call.arguments;
      return key && /^use\w*Async$/.test(calledName(call) ?? '')
        ? { call, key, method: 'getAsync', isLoose: true }
        : [];
    }));
    const known = knownIn(assembly);
    const keys = uses.map(({ key }) => assembly.standIns.key(known(key)));
    const kinds = [...assembly.standIns.kinds];
    const outside = uses.flatMap((use, at) =>
      inJobs.has(use.call) && !isAsync(use) ? [] : { use, key: keys[at] },
    );
    if (outside.some(({ use, key }) => isAsync(use) && key instanceof Unknown)) return [];
    const builtBy = ({ use, key }: (typeof outside)[number]): Built[] =>
      key instanceof Unknown ? [] : kinds.map((kind) => probe(assembly, kind, use, key as Key));
    const settlers = outside.filter(({ use }) => isAsync(use)).flatMap(builtBy);
    return outside.flatMap((one) => {
      const seen = isAsync(one.use) ? [] : builtBy(one).filter(({ size }) => size > 1);
      const found = seen.map((built) => notSettled(assembly, one.use, built, settlers));
      const isAlsoOutside = nodes.some(
        ({ name, scope }) => !scope && seen.length > 0 && name === keyName(one.key as Key),
      );
      return !isAlsoOutside && found.every(Boolean) ? (found[0] ?? []) : [];
    });
  }
}

const isWithin = (node: ts.Node, outer: ts.Node): boolean => !!ts.findAncestor(node, (one) => one === outer);

/** Works out values that take no decision beyond those of the container. */
function knownIn({ evaluator, site }: Assembly): (what: ts.Expression | (() => unknown)) => unknown {
  return (what) =>
    evaluator.choices.without(
      typeof what === 'function' ? what : () => evaluator.evaluate(what),
      new Unknown(site),
    );
}

function notSettled(
  assembly: Assembly,
  use: Use,
  built: Built,
  settlers: readonly Built[],
): Diagnostic | undefined {
  const settled = new Set(settlers.flatMap((one) => [...one.keys()].map(placeOf)));
  const found = [...built].find(
    ([node]) => node.async && node.lifetime === 'scoped' && !settled.has(placeOf(node)),
  );
  if (!found || isAsync(use)) return undefined;
  const message = `${found[0].name} is async, and nothing has awaited it in this scope. Use ${use.method}Async() here.`;
  return error(assembly, use, 'NOT_SETTLED', message, found[1]);
}

function error(
  { evaluator }: Assembly,
  { call }: Use,
  code: string,
  message: string,
  path: readonly string[],
): Diagnostic {
  const location = evaluator.sources.locate(call);
  return { severity: 'error', code, message: `${message}\n  path: ${path.join(' -> ')}`, location };
}
