/** More turns than a rejection takes through any of the frameworks, or a body in memory to be read. */
const TURNS = 32;

/** Resolves once what needs no I/O has run. It uses no timer, as a test may have stopped those. */
export async function moment(): Promise<undefined> {
  for (let turn = 0; turn < TURNS; turn++) await undefined;
}
