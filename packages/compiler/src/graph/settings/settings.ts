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

/** How `quoin/node` spells a property as a variable: `mail.replyTo` is `MAIL_REPLY_TO`. */
const spelt = (name: string): string =>
  name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '_')
    .replace(/[.-]/g, '_')
    .toUpperCase();

function variableOf(name: string, prefix: string, names: readonly string[]): string | undefined {
  // A spelling that two properties share sets only the one whose dotted name it is. Its own name sets any.
  const works =
    /^[a-z\d.]+$/.test(name) || !names.some((other) => other !== name && spelt(other) === spelt(name));
  const variable = prefix + (works ? spelt(name) : name);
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
        variable: variableOf(name, prefix, [...byName.keys()]),
        type: distinct(({ type }) => type).join('; '),
        required,
        default:
          defaults.length > 1 ? 'differs by who needs it' : computed ? 'worked out at run time' : defaults[0],
        computed,
        neededBy: distinct(({ neededBy }) => neededBy),
      };
    });
}
