import { keyName, type Key } from 'quoin';
import { analyse } from '../../graph/check/analyse';
import { across } from '../../graph/check/container';
import { baseOf, describe, explain } from '../../graph/check/explain';
import { loadProject } from '../../read/project/config';
import { formatLocation, UsageError } from '../../shared/diagnostic';
import type { Options, Report } from './command';
import { select } from './select';

/** `quoin why`. */
export function run({ project, container, subject }: Options): Report {
  if (subject === undefined) throw new UsageError('Name a key, as in: quoin why Clock');
  const analysis = analyse(loadProject(project));
  if (analysis.containers.length === 0)
    return { diagnostics: analysis.diagnostics, summary: 'No key was explained.' };
  const containers = container ? [select(analysis, container)] : analysis.containers;
  const matches = (key: Key): boolean => keyName(key) === subject || keyName(baseOf(key)) === subject;
  const found = containers.flatMap(({ location, variants }) =>
    // Ids differ from one variant to the next, and are no part of the answer.
    across(variants, (variant) =>
      explain(variant, matches).map((one) => ({ ...one, node: { ...one.node, id: '' } })),
    ).map(({ item, when }) => ({ container: formatLocation(location), when, ...item })),
  );
  const lines = found.map((one) =>
    [
      ...describe(one),
      `  container: ${one.container}`,
      ...(one.when.length > 0 ? [`  when: ${one.when.join(', and ')}`] : []),
    ].join('\n'),
  );
  const variants = containers.flatMap((one) => one.variants);
  const names = new Set(
    variants.flatMap(({ graph }) => graph.nodes.flatMap(({ name, module }) => (module ? name : []))),
  );
  const near = [...names].filter((name) => name.toLowerCase().includes(subject.toLowerCase())).slice(0, 5);
  const none = `No definition of ${subject} was found.${near.length > 0 ? ` Did you mean ${near.join(', ')}?` : ''}`;
  const gaps = across(variants, ({ diagnostics }) =>
    diagnostics.filter(({ code }) => code === 'NOT_FOLLOWED'),
  );
  return {
    diagnostics: gaps.map(({ item }) => item),
    summary: found.length > 0 ? lines.join('\n\n') : none,
    data: { definitions: found },
    failed: found.length === 0,
  };
}
