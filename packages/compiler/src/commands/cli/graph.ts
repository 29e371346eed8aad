import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { toDot, toHtml, toMermaid } from 'quoin/graph';
import type { GraphJson } from 'quoin/graph';
import { analyse } from '../../graph/check/analyse';
import { findingsOf } from '../../graph/check/container';
import { loadProject } from '../../read/project/config';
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
export function run({ project, container, format, out, json }: Options): Report {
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
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, render(graph));
  return { diagnostics, summary, data: { written: [shownPath(out)] } };
}
