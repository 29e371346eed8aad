// A project may hold several programs, such as a server and a script. Each has its own container, so only one is read.
import { relative } from 'node:path';
import ts from 'typescript';
import { sourceFolder, type Config } from '../../read/project/config';
import type { Sources } from '../../read/evaluate/sources';
import { findAll } from '../../read/project/program';
import { packageFinder } from '../../shared/packages';
import { projectLookups } from './needs';
import type { Reading } from './read/reading';

/** Finds the files that a file runs, itself included. */
export function closures(
  code: Sources,
  sources: readonly ts.SourceFile[],
): (entries: readonly ts.SourceFile[]) => Set<ts.SourceFile> {
  const byName = new Map(sources.map((source) => [source.fileName, source]));
  const specifierOf = (node: ts.Node): ts.Node | undefined => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
    if (ts.isExternalModuleReference(node)) return node.expression;
    return ts.isCallExpression(node) && /^(import|require)$/.test(node.expression.getText())
      ? node.arguments[0]
      : undefined;
  };
  const imports = new Map(
    sources.map((source) => [
      source,
      findAll(source, (node): node is ts.Node => !!specifierOf(node)).flatMap((node) => {
        const name = specifierOf(node) as ts.Node;
        return (
          (ts.isStringLiteralLike(name) && byName.get(code.resolve(name.text, source.fileName) ?? '')) || []
        );
      }),
    ]),
  );
  return (entries) => {
    const files = new Set(entries);
    // The loop also visits what it adds.
    for (const file of files) for (const next of imports.get(file) ?? []) files.add(next);
    return files;
  };
}

/** How surely the package starts at a file: 2 as its main program, 1 as some script or command, or 0. */
function rankOf(config: Config, { fileName }: ts.SourceFile): number {
  const manifest = packageFinder()(config.file)?.manifest as
    { main?: string; bin?: object; scripts?: Record<string, string> } | undefined;
  const stem = relative(sourceFolder(config), fileName)
    .replaceAll('\\', '/')
    .replace(/\.\w+$/, '');
  const names = (...texts: unknown[]): boolean =>
    JSON.stringify(texts)
      .split(/[\s"]/)
      .some((word) => `/${word.replace(/\.[cm]?[jt]sx?$/, '')}`.endsWith(`/${stem}`) && word.includes('/'));
  return names(manifest?.main, manifest?.scripts?.start)
    ? 2
    : Number(names(manifest?.bin, manifest?.scripts));
}

/** The first file of each program whose wiring would mix with another's, the likeliest to be the main one first. */
export function programsOf(
  config: Config,
  reading: Reading,
  closureOf: ReturnType<typeof closures>,
): ts.SourceFile[] {
  const { sources, callers, containers } = reading;
  const filesOf = (nodes: Iterable<ts.Node>): Set<ts.SourceFile> =>
    new Set([...nodes].map((node) => node.getSourceFile()));
  const wiring = filesOf([...callers.sites, ...callers.leads]);
  // A file that only registers is a part that something loads by its name. A program also starts its container.
  const starters = filesOf([
    ...callers.leads,
    ...containers.map(({ node }) => node),
    ...projectLookups(reading).map(({ site }) => site),
  ]);
  const isTool = ({ fileName }: ts.SourceFile): boolean =>
    /(^|[\\/])(tools?|scripts?|seeds?|cli|migrations?|examples?)[\\/.]/.test(
      relative(config.folder, fileName),
    );
  const all = sources.map((file) => ({ file, files: closureOf([file]) }));
  const entries = all
    .filter(({ file, files }) => !all.some((other) => other.files.has(file) && !files.has(other.file)))
    .map((entry) => ({
      ...entry,
      wired: [...entry.files].filter((file) => wiring.has(file)),
      rank: rankOf(config, entry.file),
    }))
    .filter(({ wired }) => wired.length > 0)
    .sort(
      (a, b) =>
        Number(b.rank === 2) - Number(a.rank === 2) ||
        Number(isTool(a.file)) - Number(isTool(b.file)) ||
        b.files.size - a.files.size,
    );

  const programs = entries.filter((entry, at) => {
    const wider = entries.filter(
      (other) => other !== entry && entry.wired.every((file) => other.files.has(file)),
    );
    if (wider.some((other) => other.wired.length === entry.wired.length && entries.indexOf(other) < at))
      return false;
    if (wider.some((other) => other.wired.length > entry.wired.length)) return entry.rank > 0;
    const rivals = entries.filter(
      (other) =>
        other !== entry && !wider.includes(other) && !other.wired.every((file) => entry.files.has(file)),
    );
    return (
      entry.rank > 0 ||
      [...entry.files].some((file) => starters.has(file) && !rivals.some(({ files }) => files.has(file)))
    );
  });
  // Those that share no wiring and make their own containers are told apart by their containers.
  const standsAlone = (entry: (typeof programs)[number]): boolean =>
    containers.some(({ node, isChild }) => !isChild && entry.files.has(node.getSourceFile())) &&
    !programs.some((other) => other !== entry && entry.wired.some((file) => other.files.has(file)));
  return programs.every(standsAlone) ? [] : programs.map(({ file }) => file);
}
