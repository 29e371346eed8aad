import { existsSync } from 'node:fs';
import type { Plugin, SourceDescription } from 'rollup';
import { readText } from '../../shared/text';

/** Loads a built feature with its source map, so that the bundle's maps lead to the feature's source. */
export function inputSourceMaps(): Plugin {
  return {
    name: 'quoin-umbrella-source-maps',
    load: (id): SourceDescription | null =>
      /^[^\0].*\.[cm]?js$/.test(id) && existsSync(`${id}.map`)
        ? { code: readText(id), map: readText(`${id}.map`) }
        : null,
  };
}
