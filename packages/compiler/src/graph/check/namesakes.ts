import { keyName, type Key } from 'quoin';
import type { GraphJson } from 'quoin/graph';
import type ts from 'typescript';
import { formatLocation, type Location } from '../../shared/diagnostic';

/** More for the message about a missing key, if another key of its name is defined: where each of them is made. */
export function namesakes(
  { code, message }: GraphJson['problems'][number],
  { nodes }: GraphJson,
  keys: () => ReadonlyMap<unknown, ts.Node>,
  locate: (node: ts.Node) => Location,
): string {
  if (code !== 'MISSING_DEFINITION') return '';
  const missing = nodes.find(
    ({ name, lifetime }) => lifetime === 'missing' && message.includes(`Nothing defines ${name}.`),
  )?.name;
  const isDefined = nodes.some(
    ({ name, binds = [], lifetime }) =>
      lifetime !== 'missing' && [name, ...binds].includes(missing as string),
  );
  if (!isDefined) return '';
  const name = missing?.replace(/\[.*\]$/s, '');
  const same = [...keys()].filter(
    ([key]) => (key as { quoin?: string }).quoin !== 'scope' && keyName(key as Key) === name,
  );
  if (same.length < 2) return '';
  const places = same.map(([, node]) => formatLocation(locate(node)));
  return `\n  ${same.length} keys are named ${name}, and each is a key of its own: ${places.join(', ')}. Keep one, and import it.`;
}
