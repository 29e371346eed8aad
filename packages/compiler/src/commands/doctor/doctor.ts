import { shownPath } from '../../shared/diagnostic';
import type { Diagnostic } from '../../shared/diagnostic';
import type { Package } from '../../shared/packages';
import { bothFormats, bundledPackages } from './bundle';
import { installOf, workspacePackages } from './install';

/** One copy of a package, and the chains of dependencies that bring it. */
interface Copy {
  readonly version?: string;
  readonly path: string;
  readonly broughtBy: string[][];
}

/** A package that is present more than once in the install or bundle named by `within`. */
export interface Duplicate {
  readonly name: string;
  readonly within: string;
  readonly copies: Copy[];
}

function repeated<T extends { name: string }>(items: T[]): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(item.name, [...(groups.get(item.name) ?? []), item]);
  return [...groups].filter(([, group]) => group.length > 1);
}

const usesQuoin = ({ name, manifest }: Package): boolean =>
  name === 'quoin' || 'quoin' in { ...manifest.dependencies, ...manifest.peerDependencies };

/**
 * Duplicates in an install. Each member of a workspace is judged alone, since two apps may differ.
 * Most repeats are harmless, so beyond those `wanted`, only packages that can hold keys count.
 */
export function installDuplicates(folder: string, wanted: (name: string) => boolean): Duplicate[] {
  const members = workspacePackages(folder);
  const own = new Set(members.map(({ name }) => name));
  return members.flatMap((root) =>
    repeated([...installOf(root).values()].map((entry) => ({ ...entry.package, chains: entry.chains })))
      .filter(([name, copies]) => wanted(name) || own.has(name) || copies.some(usesQuoin))
      .map(([name, copies]) => ({
        name,
        within: `the install of ${root.name}`,
        copies: copies.map(({ manifest, folder: path, chains }) => ({
          version: manifest.version,
          path: shownPath(path),
          broughtBy: chains.filter((chain) => chain.length > 0),
        })),
      })),
  );
}

/** Duplicates in a bundle, where every repeated package is waste. */
export function bundleDuplicates(folder: string, bundle: string): Duplicate[] {
  const bundled = bundledPackages(bundle, folder);
  const installs = workspacePackages(folder).map(installOf);
  const broughtBy = (path: string): string[][] =>
    installs.find((install) => install.get(path)?.chains[0]?.length)?.get(path)?.chains ?? [];
  const copies = bundled.flatMap((copy) =>
    (bothFormats(copy) ?? [copy.folder]).map((path) => ({ ...copy, path })),
  );
  return repeated(copies).map(([name, group]) => ({
    name,
    within: `the bundle ${shownPath(bundle)}`,
    copies: group.map((copy) => ({
      version: copy.version,
      path: shownPath(copy.path),
      broughtBy: broughtBy(copy.folder),
    })),
  }));
}

/** A duplicate as a finding. */
export function describeDuplicate({ name, within, copies }: Duplicate): Diagnostic {
  const lines = copies.flatMap(({ version, path, broughtBy }) => [
    `  ${version ?? 'unknown version'} at ${path}`,
    ...broughtBy.map((chain) => `    brought by ${chain.join(' -> ')}`),
  ]);
  return {
    severity: 'error',
    code: 'DUPLICATE_PACKAGE',
    message: [
      `${name} is present ${copies.length} times in ${within}.`,
      ...lines,
      'Each copy has its own classes and tokens. Align the version ranges, then dedupe the install.',
    ].join('\n'),
  };
}
