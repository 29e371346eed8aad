import { healthCheck, startApp } from 'quoin';
import { expect, onTestFinished, test } from 'vitest';
import { containerOf, gate, never } from '../../core/support';

async function appWith(check: (call: number) => unknown) {
  const counted = { calls: 0 };
  const app = await startApp(containerOf([healthCheck('db', [], () => check(++counted.calls))]), {
    checkMs: 5,
  });
  onTestFinished(() => app.stop());
  return Object.assign(counted, { health: app.health });
}

test('health recovers after a check that never ends', async () => {
  const { health } = await appWith((call) => call > 1 || never());
  expect([(await health()).status, (await health()).status]).toEqual(['failing', 'ready']);
});

test('probes that overlap share one call', async () => {
  const app = await appWith(never);
  await Promise.all([app.health(), app.health(), app.health()]);
  expect(app.calls).toBe(1);
});

test('no more than four calls hang, and the check is called again when one of them ends', async () => {
  const first = gate();
  const app = await appWith((call) => (call === 1 ? first.promise : call > 4 || never()));
  for (let probes = 0; probes < 10; probes++) await app.health();
  expect(app.calls).toBe(4);
  expect((await app.health()).checks.db!.error).toMatchObject({
    code: 'CHECK_TIMED_OUT',
    message: expect.stringContaining('4 calls of it still hang'),
  });

  first.open();
  await expect.poll(async () => (await app.health()).status).toBe('ready');
});
