import ts from 'typescript';
import { generate } from '../../read/generate/generate';
import { apply, changesFor, describeStale } from '../../read/generate/output';
import { Exports } from '../../read/infer/exports';
import { loadProject, system } from '../../read/project/config';
import type { Config } from '../../read/project/config';
import { createProgram } from '../../read/project/program';
import { shownPath, UsageError } from '../../shared/diagnostic';
import { count } from './command';
import type { Options, Report } from './command';

function once(config: Config, program: ts.Program, onlyCheck: boolean): Report {
  const { outputs, diagnostics } = generate(config, new Exports(program));
  const changes = diagnostics.length > 0 ? [] : changesFor(config, outputs, diagnostics);
  if (onlyCheck) diagnostics.push(...changes.map(describeStale));
  if (diagnostics.length > 0) {
    return { diagnostics, summary: `Found ${count(diagnostics.length, 'problem')}. No file was changed.` };
  }
  apply(changes);
  const written = changes.filter(({ text }) => text !== undefined).map(({ file }) => shownPath(file));
  const removed = changes.filter(({ text }) => text === undefined).map(({ file }) => shownPath(file));
  const lines = [...written.map((file) => `wrote ${file}`), ...removed.map((file) => `removed ${file}`)];
  const total =
    outputs.size > 0
      ? `Up to date: ${count(outputs.size, 'generated file')}.`
      : 'Found no annotations and no *.auto.ts files.';
  return { diagnostics, summary: [...lines, total].join('\n'), data: { written, removed } };
}

/** TypeScript's own watcher knows every file, folder and configuration that the program depends on. */
function watch(file: string, print: (report: Report) => void): void {
  const quiet = (): void => {};
  const host = ts.createWatchCompilerHost(file, undefined, system, ts.createAbstractBuilder, quiet, quiet);
  let last = '';
  const attempt = (program: ts.Program): Report => {
    try {
      return once(loadProject(file), program, false);
    } catch (error) {
      // A tsconfig that is being edited must not end the watch.
      if (!(error instanceof UsageError)) throw error;
      return {
        diagnostics: [{ severity: 'error', code: 'INVALID_PROJECT', message: error.message }],
        summary: 'No file was changed.',
      };
    }
  };
  host.afterProgramCreate = (builder): void => {
    const report = attempt(builder.getProgram());
    // Writing a file starts another round, which has nothing new to say.
    const state = JSON.stringify([report.diagnostics, report.summary.split('\n').at(-1)]);
    if (state !== last || report.summary.includes('\n')) print(report);
    last = state;
  };
  ts.createWatchProgram(host);
}

/** `quoin generate`. */
export function run(options: Options, print: (report: Report) => void): Report | undefined {
  if (options.watch && options.check)
    throw new UsageError('--watch writes files and --check does not: choose one.');
  const config = loadProject(options.project);
  if (!options.watch) return once(config, createProgram(config), options.check === true);
  watch(config.file, print);
  return undefined;
}
