import { existsSync } from 'node:fs';
import { apply } from '../../read/generate/output';
import { dialects, migrate } from '../migrate/migrate';
import { loadForMigration } from '../migrate/project';
import { normalize, sourceFolder } from '../../read/project/config';
import { shownPath, UsageError } from '../../shared/diagnostic';
import { count } from './command';
import type { Options, Report } from './command';

/** `quoin migrate`. */
export async function run({
  project,
  from = '',
  out,
  entry,
  force,
  'dry-run': isDry,
}: Options): Promise<Report> {
  const dialect = dialects.get(from);
  if (!dialect) {
    const names = [...dialects.keys()].join(', ');
    throw new UsageError(
      `${from ? `Unknown container "${from}".` : 'Name the container.'} --from takes ${names}.`,
    );
  }
  const config = loadForMigration(project);
  const folder = normalize(out ?? `${sourceFolder(config)}/wiring`);
  const { files, diagnostics, ...figures } = await migrate(config, dialect, folder, entry);
  if (files.size === 0) return { diagnostics, summary: 'The project does not compile. No file was written.' };

  const written = [...files.keys()].map(shownPath).sort();
  const present = written.filter((file) => existsSync(file));
  if (present.length > 0 && !force && !isDry) {
    throw new UsageError(
      `No file was written, since these exist:${present.map((file) => `\n  ${file}`).join('')}\nName another folder with --out, or replace them with --force.`,
    );
  }
  if (!isDry) apply([...files].map(([file, text]) => ({ file, text })));
  const left = diagnostics.filter(({ severity }) => severity !== 'error').length;
  const { converted, registrations, isExact, refusals, lookups } = figures;
  const refused = refusals.flatMap(({ title, fix, registrations: same }) => [
    `error NOT_CONVERTED (${same.length}): ${title}. ${fix}`,
    ...same.map(({ location, message }) => `  ${location} - ${message}`),
    '',
  ]);
  const rewrites = [
    `Left to rewrite with get(): ${count(lookups.length, 'look-up')} in the old container.`,
    ...lookups.map(({ location, code }) => `  ${location} - ${code}`),
    '',
  ];
  const total = isExact
    ? count(registrations, 'registration')
    : `the ${count(registrations, 'registration')} that could be counted`;
  return {
    diagnostics,
    shown: diagnostics.filter(({ code }) => code !== 'NOT_CONVERTED'),
    summary: [
      ...(lookups.length > 0 ? rewrites : []),
      ...refused,
      ...written.map((file) => `${isDry ? 'would write' : 'wrote'} ${file}`),
      `Converted ${converted} of ${total}${left > 0 ? `, with ${count(left, 'other thing')} to see to` : ''}.`,
      ...(isExact ? [] : ['The true total cannot be told, since some wiring could not be followed.']),
      'Run tsc next: it names each key that still needs a definition.',
    ].join('\n'),
    data: { ...figures, written: isDry ? [] : written },
  };
}
