import { statSync } from 'node:fs';
import ts from 'typescript';
import { locate } from '../../shared/diagnostic';
import type { Diagnostic, Location } from '../../shared/diagnostic';
import { system, unsaved } from './config';
import type { Config } from './config';

/** Parses a project, with no type check: the analyses ask the checker only about the types that they meet. */
export function createProgram({ fileNames, options }: Config): ts.Program {
  const host = ts.createCompilerHost(options, true);
  host.readFile = system.readFile;
  return ts.createProgram({ rootNames: fileNames, options, host });
}

/**
 * A program that follows the disk for as long as a bundler runs, and parses again only what changed.
 * The function returned takes the text of one file from the bundler.
 */
export function liveProgram(config: Config): (file: string, text: string) => ts.Program {
  const roots = new Set(config.fileNames);
  let given = { file: '', text: '' };
  const service = ts.createLanguageService({
    ...system,
    useCaseSensitiveFileNames: () => system.useCaseSensitiveFileNames,
    getCurrentDirectory: () => config.folder,
    getCompilationSettings: () => config.options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...roots].filter((file) => system.fileExists(file)),
    getScriptVersion(file): string {
      if (file === given.file) return given.text;
      const stats = statSync(file, { throwIfNoEntry: false });
      return `${stats?.mtimeMs}:${stats?.size}`;
    },
    getScriptSnapshot(file): ts.IScriptSnapshot | undefined {
      const text = file === given.file ? given.text : system.readFile(file);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  });
  return (file, text) => {
    given = { file, text };
    roots.add(file);
    return service.getProgram() as ts.Program;
  };
}

/** Makes programs that share each file for as long as it is unchanged, on the disk or in the editor. */
export function programMaker(): (config: Config, oldProgram?: ts.Program) => ts.Program {
  const parsed = new Map<string, { version: string; source: ts.SourceFile | undefined }>();
  return ({ fileNames, options }, oldProgram) => {
    const host = ts.createCompilerHost(options, true);
    const parse = host.getSourceFile;
    // A file is parsed and bound under a project's options.
    const kind = JSON.stringify([
      options.target,
      options.module,
      options.moduleDetection,
      options.jsx,
      options.strict,
    ]);
    host.readFile = system.readFile;
    host.getSourceFile = (file, ...rest) => {
      const stats = unsaved.has(file) ? undefined : statSync(file, { throwIfNoEntry: false });
      const version = unsaved.get(file) ?? `${stats?.mtimeMs}:${stats?.size}`;
      const known = parsed.get(kind + file);
      const source = known?.version === version ? known.source : parse(file, ...rest);
      parsed.set(kind + file, { version, source });
      return source;
    };
    // Without the old program's structure if files have come or gone, since it remembers what was not found.
    return ts.createProgram({
      rootNames: fileNames,
      options,
      host,
      oldProgram: oldProgram?.getCompilerOptions() === options ? oldProgram : undefined,
    });
  };
}

function locationAt(source: ts.SourceFile, start: number, length: number): Location {
  const { line, character } = source.getLineAndCharacterOfPosition(start);
  return locate(source.fileName, source.text, line + 1, character + 1, length);
}

/** Where a node is. */
export function locationOf(node: ts.Node): Location {
  return locationAt(node.getSourceFile(), node.getStart(), node.getWidth());
}

/** The first syntax error of each file, since the rest are usually its echoes. */
export function syntaxErrors(program: ts.Program, sources: readonly ts.SourceFile[]): Diagnostic[] {
  return sources
    .flatMap((source) => program.getSyntacticDiagnostics(source).slice(0, 1))
    .map((error) => describeError('SYNTAX_ERROR', error));
}

/** One of TypeScript's errors, as a finding. */
export function describeError(code: string, error: ts.DiagnosticWithLocation): Diagnostic {
  const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
  return { severity: 'error', code, message, location: locationAt(error.file, error.start, error.length) };
}

/** Every node below one that passes a test, in source order. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}
