import ts from 'typescript';
import { Choices } from '../../read/evaluate/choices';
import { calledName } from '../../read/evaluate/declarations';
import { Evaluator } from '../../read/evaluate/evaluator';
import type { CalleeOf } from '../../read/evaluate/flow';
import { Importers } from '../../read/evaluate/references';
import { Sources } from '../../read/evaluate/sources';
import { Tracker } from '../../read/evaluate/tracker';
import { Callable, option, Unknown } from '../../read/evaluate/values';
import { generatedNameOf } from '../../read/generate/auto-file';
import { generate, isApplicationFile } from '../../read/generate/generate';
import { changesFor, describeStale } from '../../read/generate/output';
import { Exports } from '../../read/infer/exports';
import type { Config } from '../../read/project/config';
import { createProgram, findAll } from '../../read/project/program';
import { shownPath, UsageError } from '../../shared/diagnostic';
import type { Diagnostic, Location } from '../../shared/diagnostic';
import { variantsOf } from './container';
import type { Questions, Variant } from './container';
import { lateLoads, twinsOf } from './late-loads';
import { unknownLayers } from './layers';
import { LookUps } from './look-ups';
import { isQuoins } from './own';
import { containerFunction, StandIns } from './stand-ins';
import { unwatched } from './unwatched';

/** A project's containers, and the findings that belong to none of them. */
export interface Analysis {
  readonly containers: { readonly location: Location; readonly variants: Variant[] }[];
  readonly diagnostics: Diagnostic[];
  /** The prefixes that `readEnvironment` is given: text, or what could not be followed. */
  readonly prefixes: readonly unknown[];
  /** Where `tsc` does not check. It is asked for apart, since it takes most of the time in a large project. */
  readonly typeWarnings?: () => Diagnostic[];
  /** The code that was read. */
  readonly sources?: Sources;
}

const containerNames = new Set<unknown>(['createContainer', 'startQuoin', 'verify']);

/** Those names, and the others that the project gives to what has them. */
function aliasesIn(files: ts.SourceFile[]): Set<unknown> {
  const names = new Set(containerNames);
  const identifiers = files.flatMap((file) => findAll(file, ts.isIdentifier));
  for (const name of names) {
    for (const use of identifiers.filter(({ text }) => text === name)) {
      const { parent } =
        ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
      if (ts.isPropertyAccessExpression(parent)) continue;
      names.add((parent as ts.NamedDeclaration).name?.getText() ?? name);
    }
  }
  return names;
}

/** Cheap to ask, and keeps the evaluator out of every other package that the project calls. */
function mayMakeContainer(call: ts.CallExpression, names: ReadonlySet<unknown>): boolean {
  const [options] = call.arguments;
  const hasModules =
    options &&
    ts.isObjectLiteralExpression(options) &&
    options.properties.some(({ name }) => name?.getText() === 'modules');
  return hasModules || names.has(calledName(call));
}

function calleeFinder(sources: Sources): CalleeOf {
  return (call) => {
    const choices = new Choices();
    const standIns = new StandIns(sources, choices);
    const evaluator = new Evaluator({ sources }, choices, standIns);
    const callee = choices.without(() => evaluator.evaluate(call.expression), undefined);
    if (!(callee instanceof Callable)) return undefined;
    const { node } = callee;
    // Quoin changes nothing that it is given.
    if (standIns.functions.has(callee) || (node && isQuoins(sources, node))) return 'harmless';
    return node && ts.isFunctionLike(node) ? node : undefined;
  };
}

/** Finds each container of a project and rebuilds its graph, without running any of the project. */
export function analyse(
  config: Config,
  questions: Questions = {},
  program = createProgram(config),
): Analysis {
  const exports = new Exports(program);
  const { outputs, diagnostics } = generate(config, exports);
  // Wiring that cannot be written out would only give misleading follow-on errors.
  if (diagnostics.length > 0) return { containers: [], diagnostics, prefixes: [] };
  diagnostics.push(...changesFor(config, outputs, diagnostics).map(describeStale));

  const sources = new Sources(exports, outputs);
  const files = [...new Set([...config.fileNames, ...outputs.keys()])]
    .filter((file) => isApplicationFile(file) && !generatedNameOf(file))
    .map((file) => sources.get(file));
  const calls = files.flatMap((file) => findAll(file, ts.isCallExpression));
  const tracker = new Tracker(new Importers(sources, files), calleeFinder(sources), files);
  const project = { sources, tracker };
  const evaluate = (node: ts.Expression): unknown => {
    const choices = new Choices();
    return new Evaluator(project, choices, new StandIns(sources, choices)).evaluate(node);
  };
  const unchecked = (code: string, node: ts.Node, message: string): number =>
    diagnostics.push({ severity: 'unchecked', code, message, location: sources.locate(node) });

  const aliases = aliasesIn(files);
  const containers: Analysis['containers'] = [];
  const watched: [ts.CallExpression, Location][] = [];
  const makers = calls.filter((one) => mayMakeContainer(one, aliases));
  const sites = makers.filter((call) => evaluate(call.expression) === containerFunction);
  const lookUps = new LookUps(exports.program, calls, sites, evaluate);
  for (const call of makers) {
    const callee = evaluate(call.expression);
    if (callee === containerFunction) {
      const location = sources.locate(call.expression);
      containers.push({ location, variants: variantsOf(project, call, questions, lookUps) });
      const [callee] = questions.layers ? twinsOf(exports.program, call.expression) : [];
      if (callee && ts.isCallExpression(callee.parent)) watched.push([callee.parent, location]);
    } else if (
      callee instanceof Unknown &&
      containerNames.has(calledName(call)) &&
      calledName(call) !== 'verify'
    ) {
      unchecked(
        'NOT_FOLLOWED',
        call.expression,
        `Cannot tell whether this makes a container: ${callee.reason}`,
      );
    }
  }
  for (const node of lateLoads(files, calls, evaluate, exports.program)) {
    unchecked('LOADED_LATER', node, 'Modules that join or leave a running container are checked only then.');
  }

  if (sources.diagnostics.length > 0)
    return { containers: [], diagnostics: sources.diagnostics, prefixes: [] };
  if (containers.length === 0) {
    const reasons = diagnostics.map(({ message }) => `\n${message}`).join('');
    throw new UsageError(
      `Found no createContainer, startQuoin or verify in ${shownPath(config.file)}, tests aside.${reasons}`,
    );
  }
  if (questions.layers) {
    const nodes = containers.flatMap(({ variants }) => variants.flatMap(({ graph }) => graph.nodes));
    diagnostics.push(
      ...unknownLayers(questions.layers, new Set(nodes.flatMap(({ module }) => module ?? []))),
    );
  }
  const prefixes = calls
    .filter((call) => questions.settings && calledName(call) === 'readEnvironment')
    .map(({ arguments: [options] }) => option(options && evaluate(options), 'prefix') ?? '');
  const typeWarnings = (): Diagnostic[] => watched.flatMap((one) => unwatched(exports.checker, ...one));
  return { containers, diagnostics, prefixes: [...new Set(prefixes)], sources, typeWarnings };
}
