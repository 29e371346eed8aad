import type ts from 'typescript';
import { Sources } from '../../read/evaluate/sources';
import { Exports } from '../../read/infer/exports';
import { normalize, type Config } from '../../read/project/config';
import { shownPath, UsageError } from '../../shared/diagnostic';
import type { Diagnostic } from '../../shared/diagnostic';
import { describeUnregistered, lookupsLeft, note, tally, unregistered, type Refusals } from './findings';
import { registrationsOf } from './model';
import { closures, programsOf } from './programs';
import { open } from './project';
import { awilix } from './read/awilix';
import { inversify } from './read/inversify';
import { nest } from './read/nest';
import { Reading } from './read/reading';
import type { Dialect } from './read/reading';
import { tsyringe } from './read/tsyringe';
import { settle } from './settle';
import { noteWrappers } from './wrappers';
import { format } from './write/format';
import { writeProject } from './write/project';

/** The containers that can be read, by the name that `--from` takes. */
export const dialects: ReadonlyMap<string, Dialect> = new Map(
  Object.entries({ inversify, tsyringe, nest, awilix }),
);

/** What a migration would write, and what it leaves to do. */
export interface Migration {
  readonly files: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
  readonly registrations: number;
  readonly converted: number;
  /** Whether `registrations` is all that there are. If not, some wiring could not be counted. */
  readonly isExact: boolean;
  readonly refusals: readonly Refusals[];
  readonly lookups: ReturnType<typeof lookupsLeft>;
  /** The key that took the place of each identifier that was no class. */
  readonly keys: readonly { from: string; to: string }[];
}

/** Starts to read one program of a project: the one that `entries` start, or else the main one. */
function readingOf(
  config: Config,
  program: ts.Program,
  sources: readonly ts.SourceFile[],
  dialect: Dialect,
  entries: readonly string[],
): Reading {
  const code = new Sources(new Exports(program), new Map());
  const closureOf = closures(code, sources);
  const of = (keeps: (file: ts.SourceFile) => boolean): Reading =>
    new Reading(program.getTypeChecker(), code, sources, sources.filter(keeps), dialect);
  if (entries.length > 0) {
    const sourceOf = (entry: string): ts.SourceFile => {
      const source = sources.find(({ fileName }) =>
        [entry, `${config.folder}/${entry}`].map(normalize).includes(fileName),
      );
      if (!source)
        throw new UsageError(`--entry ${entry} is no source file of ${shownPath(config.file)}, tests aside.`);
      return source;
    };
    const files = closureOf(entries.map(sourceOf));
    return of((file) => files.has(file));
  }
  const whole = of(() => true);
  const [main, ...others] = programsOf(config, whole, closureOf);
  if (!main || others.length === 0) return of(() => true);
  const [own, theirs] = [closureOf([main]), closureOf(others)];
  const reading = of((file) => own.has(file) || !theirs.has(file));
  for (const other of others) {
    const message = `This starts another program, which was left out: the one that was read starts at ${shownPath(main.fileName)}. Migrate it with --entry ${shownPath(other.fileName)} and an --out of its own.`;
    reading.notes.push({ site: other.statements[0] ?? other, message, code: 'OTHER_PROGRAM' });
  }
  return reading;
}

/** Works out the files for a folder, without running the project or touching the disk. */
export async function migrate(
  config: Config,
  dialect: Dialect,
  folder: string,
  entries: readonly string[] = [],
): Promise<Migration> {
  const { program, sources, diagnostics } = open(config, dialect, dialects, folder);
  if (diagnostics.some(({ severity }) => severity === 'error'))
    return {
      files: new Map(),
      diagnostics,
      registrations: 0,
      converted: 0,
      isExact: false,
      refusals: [],
      lookups: [],
      keys: [],
    };

  const reading = readingOf(config, program, sources, dialect, entries);
  dialect.read(reading);
  const wrappers = noteWrappers(reading, config);
  reading.finish();
  if (![...reading.units.values()].some((unit) => registrationsOf(unit).length > 0)) {
    const where = entries.length > 0 ? `what ${entries.join(' and ')} imports` : shownPath(config.file);
    throw new UsageError(
      [`Found no ${dialect.title} registration in ${where}, tests aside.`, ...wrappers].join('\n'),
    );
  }
  const { files, keys } = writeProject(reading, settle(reading), folder, config.options);
  const source = [...files.keys()].find((file) =>
    sources.some(({ fileName, statements }) => fileName === file && statements.length > 0),
  );
  if (source)
    throw new UsageError(
      `${shownPath(source)} is part of the project, and is never replaced. Name another folder with --out.`,
    );
  for (const [file, text] of files) files.set(file, await format(file, text));

  const { errors, ...figures } = tally(reading);
  return {
    files,
    keys,
    ...figures,
    lookups: lookupsLeft(reading),
    diagnostics: [
      ...diagnostics,
      ...reading.notes.map(({ site, message, code = 'LEFT_TO_DO' }) => note(code, site, message)),
      ...unregistered(reading).map((need) =>
        note('NOT_REGISTERED', need.site, describeUnregistered(reading, need)),
      ),
      ...errors,
    ],
  };
}
