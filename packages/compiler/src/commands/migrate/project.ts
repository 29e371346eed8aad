// Opens a project for migration, or says why it cannot be read.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { isApplicationFile } from '../../read/generate/generate';
import { byText } from '../../read/infer/code';
import { loadProject } from '../../read/project/config';
import type { Config } from '../../read/project/config';
import { createProgram, describeError, syntaxErrors } from '../../read/project/program';
import { shownPath, UsageError } from '../../shared/diagnostic';
import type { Diagnostic } from '../../shared/diagnostic';
import { installedFolder, readPackage } from '../../shared/packages';
import type { Dialect } from './read/reading';
import { describeWrapper, wrappersIn } from './wrappers';

/** A project's application files. With an error among its `diagnostics`, it cannot be migrated. */
export interface Opened {
  readonly program: ts.Program;
  readonly sources: ts.SourceFile[];
  readonly diagnostics: Diagnostic[];
}

/** The version of the project's own TypeScript. */
function typescriptOf({ folder }: Config): string | undefined {
  const own = installedFolder('typescript', folder);
  return own && readPackage(own).manifest.version;
}

/** The project's configuration, with the defaults of its own TypeScript where those are older than ours. */
export function loadForMigration(project = '.'): Config {
  if (existsSync(join(project, 'package.json')) && !existsSync(join(project, 'tsconfig.json'))) {
    throw new UsageError(
      `${shownPath(project)} has no tsconfig.json. quoin migrate reads TypeScript projects: name the one to read with --project.`,
    );
  }
  const config = loadProject(project);
  const isOlder = parseInt(typescriptOf(config) ?? '') < 6;
  return isOlder
    ? {
        ...config,
        options: { strict: false, types: ['*'], noUncheckedSideEffectImports: false, ...config.options },
      }
    : config;
}

/** A name or an import that does not resolve, without which wiring would be misread. */
const unresolved = new Set([2304, 2305, 2307, 2552, 2614, 2724]);

const importsFrom = (name: string, { text }: ts.SourceFile): boolean =>
  ts
    .preProcessFile(text, true, true)
    .importedFiles.some(({ fileName }) => `${fileName}/`.startsWith(`${name}/`));

/** Reads a project, leaving out tests and the folder that is to be written. */
export function open(
  config: Config,
  dialect: Dialect,
  others: ReadonlyMap<string, Dialect>,
  out: string,
): Opened {
  const isOwn = (file: string): boolean =>
    isApplicationFile(file) &&
    !/(^|\/)(tests?|e2e)\/|[.-]e2e(-spec)?\./.test(relative(config.folder, file).replaceAll('\\', '/')) &&
    !(
      file.startsWith(`${out}/`) &&
      /\/([^/]+\.module|tokens|container)\.ts$/.test(file) &&
      /from ['"]quoin['"]/.test(ts.sys.readFile(file) ?? '')
    );
  const program = createProgram({
    ...config,
    fileNames: config.fileNames.filter((file) => isOwn(file) || /\.d\.[cm]?ts$/.test(file)),
  });
  const sources = program
    .getSourceFiles()
    .filter((source) => isOwn(source.fileName) && !program.isSourceFileFromExternalLibrary(source))
    .sort((a, b) => byText(a.fileName, b.fileName));
  const users = sources.filter((source) => importsFrom(dialect.package, source));
  if (users.length === 0) {
    const [other] =
      [...others].find(([, one]) => sources.some((source) => importsFrom(one.package, source))) ?? [];
    const wrappers = [...wrappersIn(sources, dialect, config).keys()].map(
      (name) => ` ${describeWrapper(name, dialect)}`,
    );
    throw new UsageError(
      `No file of ${shownPath(config.file)} imports ${dialect.package}, tests aside.${wrappers.join('')}${other ? ` Try --from ${other}.` : ''}`,
    );
  }
  if (users.every(({ fileName }) => /\.[cm]?jsx?$/.test(fileName)))
    throw new UsageError(
      `The files that import ${dialect.package} are JavaScript. quoin migrate takes its types from TypeScript.`,
    );
  if (!installedFolder(dialect.package, config.folder))
    throw new UsageError(
      `${dialect.package} is not installed. Install the project's dependencies, since their types are read.`,
    );

  const broken = syntaxErrors(program, sources);
  if (broken.length > 0) return { program, sources, diagnostics: broken };
  const errors = sources.flatMap((source) =>
    program.getSemanticDiagnostics(source),
  ) as ts.DiagnosticWithLocation[];
  const wired = new Set(users);
  const fatal = errors.filter(({ code, file }) => unresolved.has(code) && wired.has(file));
  if (fatal.length > 0)
    return {
      program,
      sources,
      diagnostics: fatal.slice(0, 10).map((one) => describeError('DOES_NOT_COMPILE', one)),
    };
  const diagnostics = errors.slice(0, 1).map((first): Diagnostic => {
    const { message, ...rest } = describeError('DOES_NOT_COMPILE', first);
    const warning = `The project does not compile with TypeScript ${ts.versionMajorMinor}, so the types of tokens may be wrong. The first of ${errors.length}: ${message}`;
    return { ...rest, severity: 'warning', message: warning };
  });
  const version = typescriptOf(config);
  if (parseInt(version ?? '') < 5) {
    const message = `The project has TypeScript ${version}, which cannot read Quoin's types. Move to 5.0 or later.`;
    diagnostics.push({ severity: 'warning', code: 'LEFT_TO_DO', message });
  }
  const installed = readPackage(installedFolder(dialect.package, config.folder) as string).manifest.version;
  if (dialect.package === 'inversify' && parseInt(installed ?? '') < 6) {
    const message = `The decorators of Inversify ${installed} do not compile under TypeScript 5, which Quoin's types need. Move to Inversify 6 first, or remove the decorators as you go.`;
    diagnostics.push({ severity: 'warning', code: 'LEFT_TO_DO', message });
  }
  return { program, sources, diagnostics };
}
