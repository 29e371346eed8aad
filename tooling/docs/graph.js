// `node tooling/docs/graph.js --write` redraws the shop's graph on the architecture page.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, root } from './pages.js';

export const PAGE = 'docs/project/architecture.md';

/** A graph's modules, and which needs which, as a Mermaid flowchart. */
function drawModules({ nodes, edges }) {
  const modules = [...new Set(nodes.flatMap(({ module }) => module ?? []))].sort();
  // Ids come from names, so that a new module changes only its own lines.
  const idOf = (at) => `m_${modules[at].replace(/[^a-z\d]/gi, (mark) => `_${mark.charCodeAt(0)}_`)}`;
  const places = new Map(nodes.map(({ id, module }) => [id, modules.indexOf(module)]));
  const arrows = edges
    .map(({ from, to }) => [places.get(from), places.get(to)])
    .filter(([from, to]) => from !== to && to >= 0)
    .map(([from, to]) => `${idOf(from)} --> ${idOf(to)}`);
  const boxes = modules.map((name, at) => `${idOf(at)}["${name}"]`);
  return ['flowchart LR', ...boxes, ...new Set(arrows.sort())].join('\n  ');
}

/** A page with its Mermaid block replaced by the modules that `quoin graph` finds in the web app. */
export function withGraph(page) {
  const graph = execFileSync(
    process.execPath,
    [join(root, 'packages/compiler/bin/quoin.js'), 'graph', '--format', 'json'],
    {
      cwd: join(root, 'apps/web'),
      encoding: 'utf8',
      stdio: 'pipe',
    },
  );
  const block = /^```mermaid\nflowchart LR\n[^]*?^```$/m;
  if (!block.test(page)) throw new Error('The page has no Mermaid block.');
  return page.replace(block, () => `\`\`\`mermaid\n${drawModules(JSON.parse(graph))}\n\`\`\``);
}

if (process.argv[2] === '--write') writeFileSync(join(root, PAGE), withGraph(read(PAGE)));
