import { QuoinError } from '../errors/quoin-error';
import type { InEvery, LeftToOthers, EntriesProvide, Module } from '../types/modules';
import type { NoInfer } from '../types/no-infer';
import { defineModule } from './module';

/** The one entry of the module that `choose` makes. */
export interface Choice {
  readonly quoin: 'choice';
  readonly property: string;
  readonly branches: Readonly<Record<string, Module>>;
  readonly default: string | undefined;
  /** The name of the branch for the property's value, or an error that lists the names. */
  pick(raw: unknown): string;
}

/**
 * Loads the one module of `branches` that a property names. The property is read when the container is
 * created. For `tsc`, the result provides what every branch provides, and needs what any branch needs.
 *
 * @example
 * ```ts
 * import { choose, createContainer, defineModule, token, value } from 'quoin';
 *
 * const Log = token('Log').of<(line: string) => void>();
 * const loud = defineModule('loud', [value(Log, console.log)]);
 * const quiet = defineModule('quiet', [value(Log, () => {})]);
 *
 * createContainer({ modules: [choose('log', { loud, quiet })], properties: { log: 'quiet' } });
 * ```
 */
export function choose<const Branches extends Readonly<Record<string, Module>>>(
  property: string,
  branches: Branches,
  options: {
    /** The branch to load when the property is absent. */
    readonly default?: NoInfer<keyof Branches & string>;
  } = {},
): Module<
  InEvery<EntriesProvide<Branches[keyof Branches]>, Branches[keyof Branches]>,
  LeftToOthers<Branches[keyof Branches]>
> {
  const names = Object.keys(branches);
  const known = new Set(names);
  const pick = (raw: unknown = options.default): string => {
    // JSON gives true and 2 where the environment gives text.
    const name = Object(raw) === raw ? undefined : String(raw).trim();
    if (raw !== undefined && name !== undefined && known.has(name)) return name;
    throw raw === undefined
      ? new QuoinError(
          'MISSING_PROPERTY',
          `Property "${property}" is not set. Set it to one of ${names.join(', ')}, or give choose() a default.`,
        )
      : new QuoinError('INVALID_PROPERTY', `Property "${property}" must be one of ${names.join(', ')}.`);
  };
  const choice: Choice = {
    quoin: 'choice',
    property,
    branches: { ...branches },
    default: options.default,
    pick,
  };
  return defineModule(`choice of ${property}`, [choice as never]) as never;
}
