import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

/** What users import from `quoin` and `@quoin/compiler`: each specifier, with its source file. */
export const entryPoints = ['quoin', 'compiler'].flatMap((name) => {
  const folder = join(root, 'packages', name);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(manifest.exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, target]) => ({
      specifier: manifest.name + path.slice(1),
      file: join(folder, target['quoin-source']),
    }));
});
