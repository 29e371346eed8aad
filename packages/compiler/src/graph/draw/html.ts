import { createHash } from 'node:crypto';
import type { GraphJson } from 'quoin/graph';
import { page } from './page';
import { styles } from './styles';

const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The graph as one HTML page that loads nothing else. */
export function toHtml(graph: GraphJson): string {
  // Names go in only as JSON, with no `<` that could end the element, and the page shows them as text.
  const data = JSON.stringify(graph).replaceAll('<', '\\u003c');
  const script = `(${page.toString()})(JSON.parse(document.getElementById('graph').textContent));`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(styles)}; script-src ${hash(script)}">
<title>Dependency graph</title>
<style>${styles}</style>
<header>
  <h1><a href="#">Dependency graph</a></h1>
  <input id="search" type="search" placeholder="Search definitions, modules and scopes" aria-label="Search">
  <p id="count" role="status"></p>
</header>
<main id="modules" aria-label="Definitions by module"></main>
<aside id="detail" aria-label="Details"></aside>
<script id="graph" type="application/json">${data}</script>
<script>${script}</script>
</html>
`;
}
