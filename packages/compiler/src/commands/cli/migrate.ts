import { existsSync } from 'node:fs';
import { apply } from '../../read/generate/output';
import { dialects, migrate } from '../migrate/migrate';
import { loadForMigration } from '../migrate/project';
import { normalize, sourceFolder } from '../../read/project/config';
import { shownPath, UsageError } from '../../shared/diagnostic';
import { count } from './command';
import type { Options, Report } from './command';

/** `quoin migrate`. */
export async function run({ project, from = '', out, force, 'dry-run': isDry }: Options): Promise<Report> {
  const dialect = dialects.get(from);
  if (!dialect) {
    const names = [...dialects.keys()].join(', ');
    throw new UsageError(
      `${from ? `Unknown container "${from}".` : 'Name the container.'} --from takes ${names}.`,
    );
  }
  const config = loadForMigration(project);
  const folder = normalize(out ?? `${sourceFolder(config)}/wiring`);
  const { files, diagnostics, ...figures } = await migrate(config, dialect, folder);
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
  return {
    diagnostics,
    summary: [
      ...written.map((file) => `${isDry ? 'would write' : 'wrote'} ${file}`),
      `Converted ${figures.converted} of ${count(figures.registrations, 'registration')}${left > 0 ? `, with ${count(left, 'other thing')} to see to` : ''}.`,
      'Run tsc next: it names each key that still needs a definition.',
    ].join('\n'),
    data: { ...figures, written: isDry ? [] : written },
  };
}
