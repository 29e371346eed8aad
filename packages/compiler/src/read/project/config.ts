import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { shownPath, UsageError } from '../../shared/diagnostic';
import { readText } from '../../shared/text';

/** A tsconfig.json, read. */
export interface Config {
  readonly file: string;
  readonly folder: string;
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  readonly references: readonly string[];
}

/** The text of the files that an editor has open, by path. It takes the place of the disk's. */
export const unsaved = new Map<string, string>();

/** TypeScript's view of the machine, with files decoded as everywhere else in the tools. */
export const system: ts.System = {
  ...ts.sys,
  readFile: (file) => unsaved.get(file) ?? (ts.sys.fileExists(file) ? readText(file) : undefined),
};

/** A path in the form that TypeScript gives its files. */
export function normalize(path: string): string {
  return resolve(path).replaceAll('\\', '/');
}

// An empty project is the caller's to judge. Options that our TypeScript lacks may be right for the project's own.
const tolerated = new Set([5023, 5025, 6046, 18002, 18003]);

/** Reads the tsconfig at a path, or the nearest one to a folder. */
export function loadConfig(project = '.'): Config {
  const start = resolve(project);
  if (!existsSync(start)) throw new UsageError(`There is no project at ${project}.`);
  const found = statSync(start).isDirectory() ? ts.findConfigFile(start, system.fileExists) : start;
  if (!found)
    throw new UsageError(`There is no tsconfig.json in ${start} or above it. Name one with --project.`);

  const file = normalize(realpathSync(found));
  const errors: ts.Diagnostic[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(file, undefined, {
    ...system,
    onUnRecoverableConfigFileDiagnostic: (error) => errors.push(error),
  });
  if (parsed)
    errors.push(...ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !tolerated.has(code)));
  if (!parsed || errors.length > 0) {
    const host = { ...system, getCanonicalFileName: String, getNewLine: () => '\n' };
    throw new UsageError(`Cannot read ${shownPath(file)}:\n${ts.formatDiagnostics(errors, host).trimEnd()}`);
  }
  const references = (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath);
  return { file, folder: dirname(file), options: parsed.options, fileNames: parsed.fileNames, references };
}

/** As {@link loadConfig}, for a command that has nothing to do in a project without files. */
export function loadProject(project?: string): Config {
  const config = loadConfig(project);
  if (config.fileNames.length > 0) return config;
  const hint = config.references.map((reference) => `\nTry --project ${shownPath(reference)}`).join('');
  throw new UsageError(`${shownPath(config.file)} includes no files.${hint}`);
}

/** The configuration that compiles a file: the nearest, or the one among its references that lists the file. */
export function configFor(file: string): Config {
  const nearest = loadConfig(dirname(file));
  if (nearest.fileNames.includes(file)) return nearest;
  return nearest.references.map(loadConfig).find(({ fileNames }) => fileNames.includes(file)) ?? nearest;
}

/** Where a project keeps its source. */
export function sourceFolder({ options, folder }: Config): string {
  const root = options.rootDir ?? folder;
  return normalize(root === folder && existsSync(join(root, 'src')) ? join(root, 'src') : root);
}
