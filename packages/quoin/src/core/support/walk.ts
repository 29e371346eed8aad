// Searches that keep their own stack or queue, so that no chain is too long for them.

/** `seeds`, and all that `next` leads to from them, nearest first. What `seen` has is left out, and the rest joins it. */
export function reach<T>(
  seeds: readonly T[],
  next: (item: T) => readonly T[] | undefined,
  seen = new Set<T>(),
): T[] {
  const found: T[] = [];
  const add = (item: T): unknown => seen.has(item) || (seen.add(item), found.push(item));
  seeds.forEach(add);
  // An array's loop also visits what is added to it.
  for (const item of found) next(item)?.forEach(add);
  return found;
}

/** A depth-first search. `enter` returns what an item leads to, or nothing to pass it by. `leave` follows those. */
export function walk<T extends object>(
  start: T,
  enter: (item: T, path: readonly T[]) => readonly T[] | false,
  leave: (item: T) => void,
): void {
  const path: T[] = [];
  const rests = [[start]];
  for (let rest; (rest = rests[path.length]);) {
    const item = rest.pop();
    if (item) {
      const next = enter(item, path);
      if (next) rests[path.push(item)] = [...next].reverse();
    } else if (path.length) leave(path.pop() as T);
    else return;
  }
}

/** Adds `item` to the list that `lists` has for `key`. */
export function append<K, T>(lists: Map<K, T[] | undefined>, key: K, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
