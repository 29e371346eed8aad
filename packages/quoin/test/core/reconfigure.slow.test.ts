import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { defineScope, property, reconfigure, scoped, single, withScope, within } from 'quoin';
import { expect, test } from 'vitest';
import { containerOf, key, settled } from './support';

const [Pool, Books, Clock] = [key('Pool'), key('Books'), key('Clock')];
const Job = defineScope('job');

test('the container keeps nothing of 100,000 calls, with work under way at each', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const app = containerOf(
    [
      single(Clock, [], Object),
      single(Pool, [Clock, property('password')], (_, password) => ({ password })).onClose(() => {}),
      within(Job, [scoped(Books, [Pool], Object)]),
    ],
    { properties: { password: -1 } },
  );
  const heapAfter = async (from: number, to: number) => {
    for (let password = from; password < to; password++) {
      await withScope(app, Job, (scope) => (scope.get(Books), reconfigure(app, { password })));
    }
    await settled();
    collect();
    return process.memoryUsage().heapUsed;
  };
  const calls = 100_000;
  const early = await heapAfter(0, 2000);
  // One object of the smallest size for each call would be more.
  expect((await heapAfter(2000, calls)) - early).toBeLessThan(12 * calls);
  expect(app.get(Pool).password).toBe(calls - 1);
}, 300_000);
