// A package that is built on the old container may register things, and only its types can be read.
import { dirname } from 'node:path';
import ts from 'typescript';
import type { Config } from '../../read/project/config';
import { installedFolder, packageNameOf, readPackage } from '../../shared/packages';
import type { Dialect, Reading } from './read/reading';

/** Packages that only open scopes or call hooks. */
const registersNothing = /^(awilix-(express|koa|manager|router-core)|@fastify\/awilix|quoin)$/;

/** The packages that some files import and that use the old container, each with its first import. */
export function wrappersIn(
  sources: readonly ts.SourceFile[],
  dialect: Dialect,
  { folder }: Config,
): Map<string, ts.Node> {
  const seen = new Set<string>();
  const wrappers = new Map<string, ts.Node>();
  for (const statement of sources.flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))) {
    const name = packageNameOf((statement.moduleSpecifier as ts.StringLiteral).text);
    if (seen.has(name) || /^[.#/]/.test(name) || dialect.packages.test(name) || registersNothing.test(name))
      continue;
    seen.add(name);
    const home =
      installedFolder(name, dirname(statement.getSourceFile().fileName)) ?? installedFolder(name, folder);
    const { dependencies, peerDependencies } = home ? readPackage(home).manifest : {};
    if (dialect.package in { ...dependencies, ...peerDependencies }) wrappers.set(name, statement);
  }
  return wrappers;
}

/** Says that a package hides wiring. */
export const describeWrapper = (name: string, { title }: Dialect): string =>
  `${name} is built on ${title}. What it registers, and what is registered through it, cannot be read.`;

/** Notes each such package, and gives the messages. Nest's are noted where a module imports them. */
export function noteWrappers(reading: Reading, config: Config): string[] {
  if (reading.dialect.repeats === 'separate') return [];
  return [...wrappersIn(reading.sources, reading.dialect, config)].map(([name, site]) => {
    const message = describeWrapper(name, reading.dialect);
    reading.unseen(site, message);
    return message;
  });
}
