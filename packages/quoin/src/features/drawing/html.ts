import type { GraphJson } from '../graph';
import { make } from './dom';
import { page } from './page';
import { styles } from './styles';

/** The parts of one self-contained page. */
export interface Parts {
  readonly title: string;
  readonly styles: string;
  readonly body: string;
  /** Statements that may use `data`, `make` and `page`. */
  readonly script: string;
  readonly data: unknown;
}

/** The elements that `page` fills, besides {@link SEARCH}. */
export const GRAPH = `<main id="modules" aria-label="Definitions by module"></main>
<aside id="detail" aria-label="Details" tabindex="-1"></aside>`;

export const SEARCH = `<input id="search" type="search" placeholder="Search definitions, modules and scopes" aria-label="Search">
  <p id="count" role="status"></p>`;

/** A page that loads nothing else. `sourceOf` says how its Content-Security-Policy names a script or a stylesheet. */
export function documentOf(parts: Parts, sourceOf: (text: string) => string, policy = ''): string {
  // Names go in only as JSON, with no `<` that could end the element, and the page shows them as text.
  const data = JSON.stringify(parts.data).replaceAll('<', '\\u003c');
  // tsx and esbuild may have put calls of `__name` into the functions' source.
  const script = `{ const __name = (named) => named, make = ${make.toString()}, page = ${page.toString()};
const data = JSON.parse(document.getElementById('data').textContent);
${parts.script} }`;
  const css = styles + parts.styles;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${sourceOf(css)}; script-src ${sourceOf(script)}${policy}">
<title>${parts.title}</title>
<style>${css}</style>
${parts.body}
<script id="data" type="application/json">${data}</script>
<script>${script}</script>
</html>
`;
}

/**
 * The graph as one searchable HTML page that loads nothing else. With `sha256`, which returns a text's digest in
 * base64, its Content-Security-Policy also allows no other inline script or style than its own.
 */
export function toHtml(
  graph: GraphJson,
  {
    sha256,
  }: {
    /**
     * Returns the SHA-256 digest of a text, in base64. The page's Content-Security-Policy names its script
     * and styles by their digests.
     */
    readonly sha256?: (text: string) => string;
  } = {},
): string {
  const body = `<header>\n  <h1><a href="#">Dependency graph</a></h1>\n  ${SEARCH}\n</header>\n${GRAPH}`;
  return documentOf(
    { title: 'Dependency graph', styles: '', body, script: 'page(data, make);', data: graph },
    (text) => (sha256 ? `'sha256-${sha256(text)}'` : "'unsafe-inline'"),
  );
}
