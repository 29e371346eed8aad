import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { UsageError } from '../../shared/diagnostic';
import { packageFinder } from '../../shared/packages';
import { sourceMapOf } from '../../shared/source-map';

/** A package that contributed code to a bundle. */
export interface Bundled {
  readonly name: string;
  readonly version?: string;
  readonly folder: string;
  readonly files: Set<string>;
}

/** The files that went into a bundle, or into a folder of bundles, according to their source maps. */
function sourcesOf(bundle: string, project: string): string[] {
  if (!existsSync(bundle)) throw new UsageError(`There is no bundle at ${bundle}.`);
  const scripts = statSync(bundle).isDirectory()
    ? globSync('**/*.{js,mjs,cjs,hbc}', { cwd: bundle, absolute: true }).sort()
    : [resolve(bundle.replace(/\.map$/, ''))];
  const sources = scripts.flatMap((script) =>
    (sourceMapOf(script)?.sources ?? []).flatMap((source) => {
      if (!source) return [];
      // webpack and Metro write paths from the project's root, where the others start from the map.
      const fromRoot = /^webpack:\/\/(?:@[^/]+\/)?[^/]*\/(.*)/.exec(source)?.[1] ?? source.replace(/^\//, '');
      const guesses = [resolve(dirname(script), source), resolve(project, fromRoot)];
      const file = guesses.find((guess) => existsSync(guess));
      return file ? realpathSync(file) : guesses.slice(source.startsWith('webpack:') ? 1 : 0).slice(0, 1);
    }),
  );
  if (sources.length === 0) {
    throw new UsageError(`${bundle} has no source maps, which say what is in it. Build it with them.`);
  }
  return sources;
}

/** The packages in a bundle, one entry for each copy. */
export function bundledPackages(bundle: string, project: string): Bundled[] {
  const packageOf = packageFinder();
  const copies = new Map<string, Bundled>();
  for (const file of sourcesOf(bundle, project)) {
    const owner = packageOf(file);
    // The install that made the bundle may be gone, and then only the path names the package.
    const byPath = /^(.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))[\\/]/.exec(file);
    const [, folder = owner?.folder, name = owner?.name] = byPath ?? [];
    if (!folder || !name) continue;
    const version = owner?.folder === folder ? owner.manifest.version : undefined;
    const copy = copies.get(folder) ?? { name: name.replace('\\', '/'), version, folder, files: new Set() };
    copy.files.add(file);
    copies.set(folder, copy);
  }
  return [...copies.values()];
}

/** A file that is in the bundle both as CommonJS and as an ES module: two copies from one folder. */
export function bothFormats({ files }: Bundled): [string, string] | undefined {
  for (const file of files) {
    const twin = file.endsWith('.cjs') ? file.replace(/cjs$/, 'js') : file.replace(/\.mjs$/, '.js');
    if (twin !== file && files.has(twin)) return [twin, file];
  }
  return undefined;
}
