import ts from 'typescript';
import { byText } from '../infer/code';
import type { Exports } from '../infer/exports';
import { sourceFolder } from '../project/config';
import type { Config } from '../project/config';
import { findAll, locationOf, syntaxErrors } from '../project/program';
import type { Diagnostic } from '../../shared/diagnostic';
import { installedFolder, packageFinder, readPackage } from '../../shared/packages';
import { annotationsIn } from './annotations';
import type { Annotated } from './annotations';
import { generatedNameOf, writeAutoFile } from './auto-file';
import { ModuleFile } from './module-file';
import { planModules } from './modules';
import type { ModulePlan } from './modules';
import { isGenerated } from './output';
import type { Output } from './output';

/** The files that a project's source calls for. With any diagnostic, none of them should be written. */
export interface Generated {
  readonly outputs: Map<string, Output>;
  readonly diagnostics: Diagnostic[];
}

/** Tests and stories define their own doubles and containers, which are not the application's. */
export function isApplicationFile(file: string): boolean {
  return (
    /\.[cm]?[jt]sx?$/.test(file) &&
    !/\.(d|test|test-d|spec|stories)\.[cm]?[jt]sx?$|\/__(tests|mocks)__\//.test(file)
  );
}

/** The dependencies that offer a `discoveredModule`, by `"quoin": { "discover": true }` in their package.json. */
function discoverable(config: Config): string[] {
  const own = packageFinder()(config.file);
  return Object.keys(own?.manifest.dependencies ?? {})
    .filter((name) => {
      const folder = installedFolder(name, config.folder);
      return folder && readPackage(folder).manifest.quoin?.discover;
    })
    .sort(byText);
}

function writeModules(config: Config, exports: Exports, annotated: Annotated[], result: Generated): void {
  const { diagnostics, outputs } = result;
  const packages = discoverable(config);
  if (annotated.length + packages.length === 0) return;

  const index = `${sourceFolder(config)}/quoin.generated.ts`;
  const rest: ModulePlan = {
    name: 'default',
    exportName: 'defaultModule',
    file: index,
    discover: true,
    includes: [],
    definitions: [],
  };
  const plans = [...planModules(exports.checker, annotated, rest, diagnostics), rest];
  const declared = new Map([[index, ['discoveredModule', 'externalKeys']]]);
  for (const { file, exportName } of plans) declared.set(file, [...(declared.get(file) ?? []), exportName]);
  const files = new Map(
    [...declared].map(([file, names]) => [file, new ModuleFile(exports, file, names, diagnostics)]),
  );
  for (const plan of plans) {
    const about = plan.annotation
      ? `The module that ${plan.annotation.name} describes.`
      : 'The annotated classes that no module scans.';
    files.get(plan.file)?.addModule(plan, about);
  }

  const root = files.get(index) as ModuleFile;
  root.addGroup(
    'discoveredModule',
    'discovered',
    'The modules marked for discovery, here and in dependencies, then the default module.',
    [
      ...packages.map((name) => root.imports.use(name, 'discoveredModule')),
      ...plans.filter(({ discover }) => discover).map((plan) => root.nameOf(plan)),
    ],
  );
  const provided = [...files.values()].flatMap((file) => file.provided);
  root.addKeys(
    'externalKeys',
    'The keys marked as Provided: pass them to createContainer as `external`.',
    provided,
  );
  for (const [name, file] of files) outputs.set(name, file.output());
}

/** A file in a legacy code page reads with replacement characters. In a comment they do no harm; in a name they do. */
function misreadNames(sources: ts.SourceFile[], outputs: Map<string, Output>): Diagnostic[] {
  const isMisread = ({ text }: { text: string }): boolean => text.includes('\ufffd');
  if (![...outputs.values()].some(isMisread)) return [];
  const message = 'This text is not valid UTF-8, and would be generated wrongly. Save the file as UTF-8.';
  return sources
    .flatMap((source) => findAll(source, ts.isStringLiteralLike).filter(isMisread))
    .map((literal) => ({ severity: 'error', code: 'SYNTAX_ERROR', message, location: locationOf(literal) }));
}

/** Works out every generated file of a project, and touches none. */
export function generate(config: Config, exports: Exports): Generated {
  const { program, checker } = exports;
  // Sorted, so that the output does not depend on the order in which a file system lists files.
  const sources = config.fileNames
    .filter((file) => isApplicationFile(file) && !isGenerated(file))
    .sort(byText)
    .flatMap((file): ts.SourceFile | [] => program.getSourceFile(file) ?? []);
  const result: Generated = { outputs: new Map(), diagnostics: syntaxErrors(program, sources) };
  if (result.diagnostics.length > 0) return result;

  const annotated = sources.flatMap((source) => annotationsIn(checker, source, result.diagnostics));
  writeModules(config, exports, annotated, result);
  for (const source of sources) {
    const file = generatedNameOf(source.fileName);
    if (!file) continue;
    if (result.outputs.has(file)) {
      const message = `${source.fileName} and a file of @Module classes would both generate ${file}. Rename one.`;
      result.diagnostics.push({ severity: 'error', code: 'OUTPUT_CONFLICT', message });
    }
    result.outputs.set(file, writeAutoFile(exports, source, result.diagnostics));
  }
  result.diagnostics.push(...misreadNames(sources, result.outputs));
  return result;
}
