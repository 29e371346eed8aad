import { analyse } from '../../graph/check/analyse';
import { findingsOf } from '../../graph/check/container';
import { readLayers } from '../../graph/check/layers';
import { loadProject } from '../../read/project/config';
import { formatLocation } from '../../shared/diagnostic';
import { count } from './command';
import type { Options, Report } from './command';

/** `quoin check`. */
export function run({ project, strict = false }: Options): Report {
  const config = loadProject(project);
  const analysis = analyse(config, { layers: readLayers(config.folder) });
  const found = [
    ...analysis.diagnostics,
    ...(analysis.typeWarnings?.() ?? []),
    ...analysis.containers.flatMap(({ variants, location }) => findingsOf(variants, location)),
  ];
  const errors = found.filter(({ severity }) => severity === 'error');
  const unchecked = found.filter(({ severity }) => severity === 'unchecked');
  const warnings = found.filter(({ severity }) => severity === 'warning');
  const containers = analysis.containers.map(({ location, variants }) => ({
    location: formatLocation(location),
    definitions: Math.max(
      ...variants.map(({ graph }) => graph.nodes.filter(({ module }) => module !== undefined).length),
    ),
    variants: variants.length,
  }));
  const lines = containers.map(
    ({ location, definitions, variants }) =>
      `Checked the container at ${location}: ${count(definitions, 'definition')}${variants > 1 ? `, assembled in ${variants} ways` : ''}.`,
  );
  return {
    diagnostics: [...errors, ...unchecked, ...warnings],
    summary: [
      ...lines,
      `${count(errors.length, 'problem')}, ${unchecked.length} unchecked${warnings.length > 0 ? `, ${count(warnings.length, 'warning')}` : ''}.`,
    ].join('\n'),
    data: { containers },
    failed: errors.length > 0 || (strict && unchecked.length > 0),
  };
}
