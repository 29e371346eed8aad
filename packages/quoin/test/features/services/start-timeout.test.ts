import { once } from 'node:events';
import { service, startApp, startupTask } from 'quoin';
import { expect, test } from 'vitest';
import { containerOf, rejection } from '../../core/support';

const refused = new Error('the database refuses connections');
const giveUp = (signal: AbortSignal, reason?: Error) =>
  once(signal, 'abort').then(() => Promise.reject(reason ?? signal.reason));

test.each([
  ['task', startupTask('db', [], (signal) => giveUp(signal, refused))],
  ['optional task', startupTask('db', [], (signal) => giveUp(signal, refused), { optional: true })],
  ['service', service('db', [], ({ signal }) => giveUp(signal, refused))],
  ['service that calls fail', service('db', [], ({ signal, fail }) => giveUp(signal, refused).catch(fail))],
])('when startMs passes, the error keeps the reason that an aborted %s gave', async (_what, entry) => {
  const error = await rejection(startApp(containerOf([entry]), { startMs: 50 }));
  expect(error).toMatchObject({ code: 'START_TIMED_OUT', cause: refused });
  expect(error.message).toMatch(/within 50 ms.*"db".*the database refuses connections/s);
});

test("a task that only throws its signal's reason adds nothing", async () => {
  const error = await rejection(startApp(containerOf([startupTask('db', [], giveUp)]), { startMs: 50 }));
  expect([error.code, error.cause]).toEqual(['START_TIMED_OUT', undefined]);
});
