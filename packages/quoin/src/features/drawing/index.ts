// The page of a graph, which `quoin graph --out graph.html` and the inspector share.
export type { Child, Make } from './dom';
export { documentOf, GRAPH, SEARCH, toHtml } from './html';
