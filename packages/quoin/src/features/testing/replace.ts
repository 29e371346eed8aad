import { QuoinError, type GraphOptions, type Module } from '../../core';

/** Pairs of a real module and the one to load in its place. */
export type Replacements = readonly (readonly [real: Module, fake: Module])[];

export type StandIn = NonNullable<GraphOptions['standIn']>;

/** What stands in for each real module. A fake that includes its real module gets that, and not itself again. */
export function standInFor(replace: Replacements = []): StandIn {
  const isPair = (pair: readonly Module[]): boolean =>
    Array.isArray(pair) && pair.length === 2 && pair.every((module) => module?.quoin === 'module');
  if (!Array.isArray(replace) || !replace.every(isPair)) {
    throw new QuoinError(
      'INVALID_OPTIONS',
      'replace must be a list of pairs of modules, such as [[real, fake]].',
    );
  }
  const fakes = new Map(replace as Replacements);
  return (module, includer) => (fakes.get(module) === includer ? undefined : fakes.get(module));
}
