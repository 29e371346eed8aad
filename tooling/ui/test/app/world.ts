/** What the tests look at. No test edits this file, so a hot reload keeps it. */
export const world = { log: [] as string[], alive: [] as string[], made: 0 };

Object.assign(globalThis, { world });

/** Notes that something is alive until the returned function is called. */
export function live(name: string): () => void {
  world.alive.push(name);
  return () => void world.alive.splice(world.alive.indexOf(name), 1);
}
