import { keyName } from '../errors/quoin-error';
import type { GraphDraft } from './graph';
import type { LevelDraft } from './level';
import type { Draft } from './node';
import { Claims, type OnClash } from './overrides';
import { placeDecorators } from './wrap';

/** Decides which definition each key leads to, level by level from the root. */
export function settle(graph: GraphDraft, allowOverride: boolean): void {
  const onClash: OnClash = (node, earlier, key) => {
    const twice = node.source !== earlier.source && node.module === earlier.module;
    const message =
      `${keyName(key)} in module "${node.module}" replaces its definition in module "${earlier.module}". ` +
      (twice
        ? 'The modules have one name: was a function that builds the module called twice?'
        : 'If that is meant, add .override().');
    if (allowOverride) graph.warnings.push(message);
    else graph.report('DUPLICATE_DEFINITION', message, [earlier, node], [node]);
  };

  const root = graph.level();
  const decorators: Draft[] = [];
  const overriding: Draft[] = [];
  graph.listed.forEach((node) => {
    const { spec, kind, privateTo } = node;
    if (privateTo && !graph.privateLevels.has(privateTo)) graph.privateLevels.set(privateTo, new Map());
    const level = kind || privateTo ? graph.level(kind, privateTo) : root;
    if (spec.lifetime === 'decorator') return void decorators.push(node);
    level.nodes.push(node);
    if (spec.override && !spec.mayAdd) overriding.push(node);
  });
  for (const node of overriding) warnIfIdle(graph, node);
  for (const node of decorators) inheritPrivacy(graph, node);

  for (const level of graph.allLevels()) {
    const claims = new Claims(level, onClash);
    // Backwards, because the first fallback to claim a key keeps it, and the last listed should.
    const fallbacks = claims.placeAll();
    level.nodes = claims.survivors(level.nodes);
    const unused = new Set(fallbacks.filter((node) => !placeFallback(level, node)));
    if (unused.size) level.nodes = level.nodes.filter((node) => !unused.has(node));
    if (decorators.length) placeDecorators(graph, level, decorators);
    graph.nodes = graph.nodes.concat(level.nodes);
  }
}

/** An override with nothing to replace is usually of the wrong key, and leaves the real definition in force. */
function warnIfIdle(graph: GraphDraft, node: Draft): void {
  const isRival = (other: Draft): boolean =>
    other !== node && other.privateTo === node.privateTo && other.keys.some((key) => node.keys.includes(key));
  if (graph.level(node.kind, node.privateTo).visible.some(({ nodes }) => nodes.some(isRival))) return;
  graph.warnings.push(
    `${keyName(node.key)} in module "${node.module}" says .override(), but replaces nothing. Check its key and scope, or remove .override().`,
  );
}

/** A decorator of its own module's private definition is private too. */
function inheritPrivacy(graph: GraphDraft, node: Draft): void {
  const { kind, source, key, spec } = node;
  const isOwnPrivate = (other: Draft): boolean => other.privateTo === source && other.keys.includes(key);
  if (!spec.spread && graph.level(kind, source).visible.some(({ nodes }) => nodes.some(isOwnPrivate))) {
    node.privateTo ??= source;
  }
}

/** Gives a fallback the keys that nothing else defines, and says whether it is used. */
function placeFallback(level: LevelDraft, node: Draft): boolean {
  const winner = level.find(node.key) ?? node;
  const free = node.keys.filter((key) => !level.find(key));
  for (const key of free) level.own.set(key, winner);
  if (winner === node) node.keys = free;
  else if (level.nodes.includes(winner)) winner.keys = [...winner.keys, ...free];
  return winner === node;
}
