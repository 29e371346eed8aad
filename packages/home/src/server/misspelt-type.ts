/** The types of section that every release of the apps can draw. */
const knownTypes = ['banner', 'shelf', 'list'];

/** The known type that this one is a slip away from. Any other is left alone: a newer app may draw it. */
export function misspeltType(type: string): string | undefined {
  if (knownTypes.includes(type)) return undefined;
  return knownTypes.find((known) => withinOneSlip(type.toLowerCase(), known));
}

/** Whether at most one letter is wrong, missing or extra, or two neighbours are swapped. */
function withinOneSlip(typed: string, known: string): boolean {
  let at = 0;
  while (at < known.length && typed[at] === known[at]) at += 1;
  const [a, b] = [typed.slice(at), known.slice(at)];
  const swapped = b.charAt(1) + b.charAt(0) + b.slice(2);
  return a.slice(1) === b.slice(1) || a === b.slice(1) || a.slice(1) === b || a === swapped;
}
