import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { analyse } from '../../graph/check/analyse';
import { across, findingsOf } from '../../graph/check/container';
import { loadProject } from '../../read/project/config';
import { renderers } from '../../graph/settings/render';
import { settingsOf } from '../../graph/settings/settings';
import { shownPath, UsageError } from '../../shared/diagnostic';
import { count } from './command';
import type { Options, Report } from './command';
import { select } from './select';

/** `quoin settings`. */
export function run({ project, container, format, out, json, prefix }: Options): Report {
  const file = basename(out ?? '');
  const render = renderers.get(
    format ?? (file.includes('.env') ? 'env' : json || file.endsWith('.json') ? 'json' : 'table'),
  );
  if (!render)
    throw new UsageError(`Unknown format "${format}". Choose ${[...renderers.keys()].join(', ')}.`);
  if (/^\.env(\.local|\.production|\.development)*$/.test(file))
    throw new UsageError(
      `${out} is where real values are kept, and would be replaced. Write to .env.example.`,
    );

  const analysis = analyse(loadProject(project), { settings: true });
  if (analysis.containers.length === 0)
    return { diagnostics: analysis.diagnostics, summary: 'No setting was listed.' };
  const { variants, location } = select(analysis, container);
  const [found = '', ...others] = analysis.prefixes;
  if (prefix === undefined && (others.length > 0 || typeof found !== 'string'))
    throw new UsageError('The prefix that readEnvironment is given cannot be told. Name it with --prefix.');

  const uses = across(variants, ({ properties }) => properties).map(({ item, when }) =>
    when.length > 0 ? { ...item, neededBy: `${item.neededBy} (when ${when.join(', and ')})` } : item,
  );
  const settings = settingsOf(uses, prefix ?? (found as string));
  // What could not be followed may need more settings. The graph's own problems are for quoin check.
  const diagnostics = findingsOf(variants, location).filter(({ code }) => code === 'NOT_FOLLOWED');
  const summary = `Listed ${count(settings.length, 'setting')}${out ? ` in ${out}` : ''}.`;
  if (!out) return { diagnostics, summary, output: render(settings) };
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, `${render(settings)}\n`);
  return { diagnostics, summary, data: { written: [shownPath(out)] } };
}
