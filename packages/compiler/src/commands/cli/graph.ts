import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { toDot, toHtml, toMermaid } from 'quoin/graph';
import type { GraphJson } from 'quoin/graph';
import { analyse } from '../../graph/check/analyse';
import { findingsOf } from '../../graph/check/container';
import { loadProject, system } from '../../read/project/config';
import { shownPath, UsageError } from '../../shared/diagnostic';
import { count } from './command';
import type { Options, Report } from './command';
import { select } from './select';

const renderers = new Map<string, (graph: GraphJson) => string>([
  ['mermaid', toMermaid],
  ['dot', toDot],
  ['json', (graph) => `${JSON.stringify(graph, null, 2)}\n`],
  [
    'html',
    (graph) => toHtml(graph, { sha256: (text) => createHash('sha256').update(text).digest('base64') }),
  ],
]);

/** `quoin graph`. */
export function run({ project, container, format, out, json, check }: Options): Report {
  if (check && !out)
    throw new UsageError('--check compares a file with the graph. Name the file with --out.');
  const byExtension = [...renderers.keys()].find((name) => `.${name}` === extname(out ?? ''));
  const render = renderers.get(format ?? byExtension ?? (json ? 'json' : 'mermaid'));
  if (!render)
    throw new UsageError(`Unknown format "${format}". Choose ${[...renderers.keys()].join(', ')}.`);

  const analysis = analyse(loadProject(project));
  if (analysis.containers.length === 0)
    return { diagnostics: analysis.diagnostics, summary: 'No graph was drawn.' };
  const { variants, location } = select(analysis, container);
  const { graph, assumptions } = variants[0] as (typeof variants)[number];
  const diagnostics = [...analysis.diagnostics, ...findingsOf(variants.slice(0, 1), location)];
  const when = assumptions.length > 0 ? `, as it is when ${assumptions.join(', and ')}` : '';
  const summary = `Drew ${count(graph.nodes.length, 'node')}${out ? ` in ${out}` : ''}${when}.`;
  if (!out) return { diagnostics, summary, output: render(graph).trimEnd() };
  if (check) {
    // A checkout on Windows may have changed the line endings.
    if (system.readFile(out)?.replaceAll('\r\n', '\n') === render(graph))
      return { diagnostics, summary: `${out} is up to date.` };
    const message = `${out} ${system.fileExists(out) ? 'is out of date' : 'is missing'}. Run quoin graph again without --check.`;
    return {
      diagnostics: [...diagnostics, { severity: 'error', code: 'STALE_OUTPUT', message }],
      summary: 'No file was changed.',
    };
  }
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, render(graph));
  return { diagnostics, summary, data: { written: [shownPath(out)] } };
}
