// Names and places, as the migration writes them.
import type ts from 'typescript';
import { shownPath } from '../../shared/diagnostic';

/** `UserRepository`, `user-repository` and `USER_REPOSITORY` are all `userRepository`. */
export function camelCase(name: string): string {
  const words = name
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3 $2$4')
    .split(/[^\p{L}\d]+/u);
  return words
    .filter(Boolean)
    .map(
      (word, index) =>
        (index ? word.charAt(0).toUpperCase() : word.charAt(0).toLowerCase()) + word.slice(1).toLowerCase(),
    )
    .join('');
}

/** A name, with a number after it if it is taken. It is taken from then on. */
export function takeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}${suffix}`;
  taken.add(name);
  return name;
}

/** A different name for each item. */
export function uniqueNames<T>(items: Iterable<T>, nameOf: (item: T) => string): Map<T, string> {
  const taken = new Set<string>();
  return new Map([...items].map((item) => [item, takeName(nameOf(item), taken)]));
}

/** Items by what they have in common, in their order. */
export function grouped<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return groups;
}

/** The file and line of a node. */
export function placeOf(node: ts.Node): string {
  const source = node.getSourceFile();
  return `${shownPath(source.fileName)}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** Any text as a one-line comment. */
export const comment = (text: string): string => `// ${text.replace(/\s+/g, ' ')}`;
