import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';
import { UsageError } from '../../shared/diagnostic';
import { installedFolder, readPackage } from '../../shared/packages';
import type { Package } from '../../shared/packages';
import { readText } from '../../shared/text';

/** An installed package, and for each package that depends on it, the shortest chain from the root. */
export interface Installed {
  readonly package: Package;
  readonly chains: string[][];
}

/** The package in a folder and, where that is the root of a workspace, its members. */
export function workspacePackages(folder: string): Package[] {
  const root = readPackage(realpathSync(folder));
  const pnpm = join(folder, 'pnpm-workspace.yaml');
  const declared = (existsSync(pnpm) ? parse(readText(pnpm)) : undefined) ?? root.manifest.workspaces;
  const patterns: string[] = (Array.isArray(declared) ? declared : declared?.packages) ?? [];
  const manifests = globSync(
    patterns.map((pattern) => `${pattern}/package.json`),
    { cwd: root.folder, absolute: true, ignore: ['**/node_modules/**'] },
  );
  return [root, ...manifests.sort().map((file) => readPackage(dirname(file)))];
}

/** Everything that a package can load, by folder. It is found as Node finds it, so any package manager will do. */
export function installOf(root: Package): Map<string, Installed> {
  const found = new Map<string, Installed>([[root.folder, { package: root, chains: [[]] }]]);
  // A Map visits what is added during the loop, which makes this breadth first.
  for (const { package: user, chains } of found.values()) {
    const { dependencies, optionalDependencies, peerDependencies, devDependencies } = user.manifest;
    const ranges = { ...dependencies, ...optionalDependencies, ...peerDependencies };
    const chain = [...(chains[0] ?? []), user.name];
    for (const name of Object.keys(user === root ? { ...ranges, ...devDependencies } : ranges)) {
      const folder = installedFolder(name, user.folder);
      if (!folder && user === root && name in { ...dependencies }) {
        throw new UsageError(`${root.name} depends on ${name}, which is not installed. Install first.`);
      }
      if (!folder) continue;
      // By the name that it is imported under: a git install of quoin has another in its manifest.
      const entry = found.get(folder) ?? { package: { ...readPackage(folder), name }, chains: [] };
      entry.chains.push(chain);
      found.set(folder, entry);
    }
  }
  return found;
}
