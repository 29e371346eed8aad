// How the test sees into the server, and holds it up.
import { appendFileSync, existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const record = (line: string): void => appendFileSync(`${process.env.PROBE}/log`, `${line}\n`);

/** Waits until the test opens the gate of this name. */
export async function gate(name: string): Promise<void> {
  while (!existsSync(/* turbopackIgnore: true */ `${process.env.PROBE}/${name}`)) await sleep(10);
}
