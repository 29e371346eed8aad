import type { Module } from 'quoin';
import { describeGraph } from 'quoin/graph';
import type { GraphJson, GraphNode } from 'quoin/graph';
import type ts from 'typescript';
import { Choices, type Decision } from '../../read/evaluate/choices';
import { Evaluator, type Project } from '../../read/evaluate/evaluator';
import { reaches } from '../../read/evaluate/reach';
import { option, Unknown } from '../../read/evaluate/values';
import { formatLocation } from '../../shared/diagnostic';
import type { Diagnostic, Location } from '../../shared/diagnostic';
import { isCertain } from './certainty';
import { breaches } from './layers';
import type { Layers } from './layers';
import type { LookUps } from './look-ups';
import { namesakes } from './namesakes';
import { originsOf, withDoubts } from './origins';
import { isQuoins } from './own';
import type { PropertyUse } from './properties';
import { StandIns } from './stand-ins';

/** One way that a container can be assembled: its graph, and what is wrong with it. */
export interface Variant {
  /** The run-time conditions under which the container is this one. */
  readonly assumptions: readonly string[];
  readonly decisions: readonly Decision[];
  /** Whether a run under these conditions gets as far as the container. */
  readonly isReached: boolean;
  readonly graph: GraphJson;
  readonly diagnostics: readonly Diagnostic[];
  /** The properties that it needs, if they were asked for. */
  readonly properties: readonly PropertyUse[];
}

/** What to find out beyond the graph and its problems. */
export interface Questions {
  readonly settings?: boolean;
  /** The rules to hold each graph to. With them, it is also asked where `tsc` does not check. */
  readonly layers?: Layers;
}

const excerpt = (node: ts.Node): string =>
  node
    .getText()
    .replace(/\s+/g, ' ')
    .replace(/(?<=^.{60}).+/, '...');

/** A definition that was not followed could be the cure of these. */
const doubtful = new Set(['MISSING_DEFINITION', 'SCOPE_MISMATCH']);

function assemble(
  project: Project,
  site: ts.CallExpression,
  choices: Choices,
  { settings, layers }: Questions,
  lookUps: LookUps,
): Variant {
  const { sources } = project;
  const standIns = new StandIns(sources, choices);
  const [written] = site.arguments;
  const evaluator = new Evaluator(project, choices, standIns);
  const options = written && evaluator.evaluate(written);
  const modules = standIns.list(option(options, 'modules'), site) as Module[];
  const given = {
    modules,
    external: standIns.keys(option(options, 'external') ?? [], site),
    properties: Object.fromEntries(standIns.chosen),
  };
  let described = describeGraph(given);
  // The option is asked for only where it matters, since each decision doubles the work.
  const strict = describeGraph({ ...given, allowOverride: false });
  const matters = strict.problems.length !== described.problems.length;
  if (matters && !standIns.flag(option(options, 'allowOverride'), true)) described = strict;
  const { nodes, ...graph } = described;

  const sites = originsOf(nodes, modules, standIns);
  const locations = new Map(nodes.map((node) => [node.id, sites.get(node.id)?.site]));
  const uses = (settings ? nodes : []).flatMap((node) =>
    (sites.get(node.id)?.properties ?? []).map((one) => one.describe(choices, node.class ?? node.name)),
  );
  for (const unknown of uses.filter((one) => one instanceof Unknown))
    standIns.gaps.push({ unknown, mayDefine: false });
  const locate = (node: ts.Node | undefined): Location =>
    sources.locate(node && !isQuoins(sources, node) ? node : site.expression);
  const locationOf = (id = ''): Location => locate(locations.get(id));
  const isIncomplete = standIns.gaps.some(({ mayDefine }) => mayDefine);

  const problems = graph.problems.map((problem): Diagnostic => {
    const { code, nodes: at } = problem;
    const message =
      problem.message + namesakes(problem, described, standIns.namedKeys(evaluator.statics.keys()), locate);
    const location = locationOf(code === 'DUPLICATE_DEFINITION' ? at.at(-1) : at[0]);
    return isIncomplete && doubtful.has(code)
      ? {
          severity: 'unchecked',
          code,
          message: `${message}\n  What could not be followed may define it.`,
          location,
        }
      : { severity: 'error', code, message, location };
  });
  const gaps = standIns.gaps.map(({ unknown: { node, reason } }): Diagnostic => ({
    severity: 'unchecked',
    code: 'NOT_FOLLOWED',
    message: `Cannot follow \`${excerpt(node)}\`: ${reason.replace(/\w$/, '$&.')}`,
    location: locate(node),
  }));
  const dynamic = nodes
    .filter((node) => node.dynamic && sites.get(node.id)?.takesResolver)
    .map(({ id, name }): Diagnostic => ({
      severity: 'unchecked',
      code: 'DYNAMIC_LOOKUP',
      message: `${name} takes the Resolver, so what it looks up is not checked.`,
      location: locationOf(id),
    }));

  const located = nodes.map((node): GraphNode => ({
    ...withDoubts(node, sites),
    get location() {
      return locations.get(node.id) && formatLocation(locationOf(node.id));
    },
  }));
  const certain = [
    ...problems,
    ...(layers ? breaches(layers, described, locationOf) : []),
    ...(isIncomplete ? [] : lookUps.check({ site, evaluator, standIns, options: given, graph: described })),
  ];
  const before = choices.decisions.length;
  const hadConditions = choices.hasConditions;
  const isReached = certain.length === 0 || reaches(evaluator, site, (place) => !isQuoins(sources, place));
  // A graph that has no conditions is broken whenever it is made, whatever decides that it is.
  const decisions = choices.decisions.map((one, at) =>
    at < before || hadConditions ? one : { ...one, isFree: true },
  );
  return {
    assumptions: decisions.slice(0, before).map(({ options, taken }) => options[taken] as string),
    decisions,
    isReached,
    graph: { ...graph, nodes: located },
    diagnostics: isReached ? [...certain, ...gaps, ...dynamic] : [],
    properties: [
      ...standIns.choosers,
      ...uses.filter((one): one is PropertyUse => !(one instanceof Unknown)),
    ],
  };
}

const maxVariants = 64;

/** Every way that the container made at `site` can be assembled. */
export function variantsOf(
  project: Project,
  site: ts.CallExpression,
  questions: Questions,
  lookUps: LookUps,
): Variant[] {
  const choices = new Choices();
  const all: Variant[] = [];
  let hasMore;
  do {
    all.push(assemble(project, site, choices, questions, lookUps));
    hasMore = choices.next();
  } while (hasMore && all.length < maxVariants);

  const reached = all.filter(({ isReached }) => isReached);
  const distinct = new Map((reached.length > 0 ? reached : all).map((one) => [pathOf(one), one]));
  const tooMany: Diagnostic = {
    severity: 'unchecked',
    code: 'NOT_FOLLOWED',
    message: `This container depends on too many conditions: only ${maxVariants} combinations were checked.`,
    location: project.sources.locate(site.expression),
  };
  const judged = judge(all);
  return [...distinct.values()].map((one) => ({
    ...one,
    diagnostics: [...one.diagnostics.map(judged), ...(hasMore ? [tooMany] : [])],
  }));
}

/** The same for two variants that differ only in how the container is reached. */
const pathOf = ({ decisions, assumptions }: Variant): string =>
  decisions
    .slice(0, assumptions.length)
    .map(({ taken }) => taken)
    .join();

/** Makes an error `unchecked` if it arises only under conditions that may never hold together. */
function judge(variants: readonly Variant[]): (diagnostic: Diagnostic) => Diagnostic {
  const found = new Map(
    variants.map((one) => [one, new Set(one.diagnostics.map((each) => JSON.stringify(each)))]),
  );
  const doubt = '\n  Whether a run can meet these conditions cannot be told.';
  return (diagnostic) => {
    const key = JSON.stringify(diagnostic);
    return diagnostic.severity !== 'error' || isCertain(variants, (one) => found.get(one)?.has(key) === true)
      ? diagnostic
      : { ...diagnostic, severity: 'unchecked', message: diagnostic.message + doubt };
  };
}

/** What the variants have, each once, with the conditions that all the variants which have it share. */
export function across<T>(
  variants: readonly Variant[],
  itemsOf: (variant: Variant) => readonly T[],
): { item: T; when: string[] }[] {
  const found = new Map<string, { item: T; when: string[] }>();
  for (const variant of variants) {
    for (const item of itemsOf(variant)) {
      const key = JSON.stringify(item);
      const when = found.get(key)?.when ?? variant.assumptions;
      found.set(key, { item, when: when.filter((one) => variant.assumptions.includes(one)) });
    }
  }
  return [...found.values()];
}

/** The findings of all variants, each once. One that only some have says under which conditions. */
export function findingsOf(variants: readonly Variant[], container: Location): Diagnostic[] {
  return across(variants, ({ diagnostics }) => diagnostics).map(({ item, when }) => ({
    ...item,
    message: `${item.message}\n  container: ${formatLocation(container)}${when.length > 0 ? `\n  when: ${when.join(', and ')}` : ''}`,
  }));
}
