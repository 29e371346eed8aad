import type ts from 'typescript';
import type { Config } from '../../read/project/config';
import { locationOf } from '../../read/project/program';
import { shownPath, UsageError } from '../../shared/diagnostic';
import type { Diagnostic } from '../../shared/diagnostic';
import { registrationsOf } from './model';
import type { Id, Registration } from './model';
import { needsOf } from './needs';
import { open } from './project';
import { awilix } from './read/awilix';
import { inversify } from './read/inversify';
import { nest } from './read/nest';
import { Reading } from './read/reading';
import type { Dialect } from './read/reading';
import { tsyringe } from './read/tsyringe';
import { settle } from './settle';
import { grouped } from './text';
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
  /** The key that took the place of each identifier that was no class. */
  readonly keys: readonly { from: string; to: string }[];
}

const note = (code: string, site: ts.Node, message: string): Diagnostic => ({
  severity: 'warning',
  code,
  message,
  location: locationOf(site),
});

/** What definitions need and nothing in the project registers. */
function unregistered(reading: Reading, registrations: readonly Registration[]): Diagnostic[] {
  const neighbours = new Map<Registration, Set<Id | undefined>>();
  for (const own of [...reading.units.values()].map(registrationsOf)) {
    const ids = new Set(own.map(({ id }) => id));
    for (const one of own) neighbours.set(one, ids);
  }
  const defined = new Set<Id | undefined>(registrations.filter((one) => !one.private).map(({ id }) => id));
  const needs = registrations
    .filter(({ problem }) => !problem)
    .flatMap((one) => needsOf(reading, one).filter(({ id }) => !neighbours.get(one)?.has(id)))
    .filter(
      ({ id, how }) => !defined.has(id) && (how === 'one' || how === 'lazy' || reading.dialect === nest),
    );
  const cure =
    reading.dialect === nest
      ? 'If a module that stays with Nest provides it, add fromNest() for it'
      : 'Define it';
  return [...grouped(needs, ({ id }) => id)].flatMap(([id, [first]]) =>
    first
      ? note(
          'NOT_REGISTERED',
          first.site,
          `${id.written} is asked for, and no registration of it can be seen from here. ${cure}.`,
        )
      : [],
  );
}

/** Works out the files for a folder, without running the project or touching the disk. */
export async function migrate(config: Config, dialect: Dialect, folder: string): Promise<Migration> {
  const { program, sources, diagnostics } = open(config, dialect, dialects, folder);
  if (diagnostics.some(({ severity }) => severity === 'error'))
    return { files: new Map(), diagnostics, registrations: 0, converted: 0, keys: [] };

  const reading = new Reading(program.getTypeChecker(), sources, dialect);
  dialect.read(reading);
  if (![...reading.units.values()].some((unit) => registrationsOf(unit).length > 0))
    throw new UsageError(`Found no ${dialect.title} registration in ${shownPath(config.file)}, tests aside.`);
  const { files, keys } = writeProject(reading, settle(reading), folder, config.options);
  const source = [...files.keys()].find((file) =>
    sources.some(({ fileName, statements }) => fileName === file && statements.length > 0),
  );
  if (source)
    throw new UsageError(
      `${shownPath(source)} is part of the project, and is never replaced. Name another folder with --out.`,
    );
  for (const [file, text] of files) files.set(file, await format(file, text));

  const all = [...reading.units.values()].flatMap(registrationsOf);
  // The cases of one registration count once.
  const counted = [
    ...grouped(
      all.filter(({ isPart, problem }) => !isPart || problem),
      ({ site }) => site,
    ).values(),
  ].flatMap((same) => [...grouped(same, ({ id }) => id).values()]);
  const failed = counted.flatMap((cases) => cases.find(({ problem }) => problem) ?? []);
  return {
    files,
    keys,
    registrations: counted.length,
    converted: counted.length - failed.length,
    diagnostics: [
      ...diagnostics,
      ...reading.notes.map(({ site, message }) => note('LEFT_TO_DO', site, message)),
      ...unregistered(reading, all),
      ...failed.map(({ id, site, problem }): Diagnostic => ({
        ...note('NOT_CONVERTED', site, `${id?.name ?? 'A registration'} was not converted: ${problem}.`),
        severity: 'error',
      })),
    ],
  };
}
