import type { PropertyUse } from '../check/properties';
import { byText } from '../../read/infer/code';

/** A property that a container needs. It is read from source alone, so it holds no value of any environment. */
export interface Setting {
  readonly name: string;
  /** The variable that `readEnvironment` turns into it, if a shell can have one. */
  readonly variable: string | undefined;
  readonly type: string;
  readonly required: boolean;
  /** The default as JSON, or words about it where it is `computed`. */
  readonly default: string | undefined;
  readonly computed: boolean;
  readonly neededBy: readonly string[];
}

function variableOf(name: string, prefix: string): string | undefined {
  // readEnvironment gives each variable under its own name, and in lower case with dots for underscores.
  const variable = prefix + (/^[a-z\d.]+$/.test(name) ? name.toUpperCase().replaceAll('.', '_') : name);
  return /^[A-Za-z_]\w*$/.test(variable) ? variable : undefined;
}

/** One setting for each name, in alphabetical order. */
export function settingsOf(uses: readonly PropertyUse[], prefix: string): Setting[] {
  const byName = new Map<string, PropertyUse[]>();
  for (const use of uses)
    byName
      .set(use.name, byName.get(use.name) ?? [])
      .get(use.name)
      ?.push(use);
  return [...byName]
    .sort(([a], [b]) => byText(a, b))
    .map(([name, same]) => {
      const distinct = <T>(read: (use: PropertyUse) => T): T[] => [...new Set(same.map(read))];
      const required = same.some((use) => use.required);
      const defaults = required ? [] : distinct((use) => use.default);
      const computed = defaults.length > 1 || (!required && same.some((use) => use.computed));
      return {
        name,
        variable: variableOf(name, prefix),
        type: distinct(({ type }) => type).join('; '),
        required,
        default:
          defaults.length > 1 ? 'differs by who needs it' : computed ? 'worked out at run time' : defaults[0],
        computed,
        neededBy: distinct(({ neededBy }) => neededBy),
      };
    });
}
