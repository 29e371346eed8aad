import {
  healthCheck,
  intercept,
  property,
  reconfigure,
  runStartupTasks,
  single,
  startApp,
  startupTask,
} from 'quoin';
import { expect, test } from 'vitest';
import { containerOf, gate } from '../../core/support';

class Pool {
  closed = false;
  constructor(readonly url: string) {}
}
const pool = single(Pool, [property('url', { default: 'a' })]).onClose((built) => (built.closed = true));

test('tasks keep what they were given until the last has ended', async () => {
  const seen: Pool[] = [];
  const container = containerOf([
    pool,
    startupTask('rotate', [], () => reconfigure(container, { url: 'b' })),
    startupTask('use', [Pool], (given) => seen.push({ ...given }, given), { after: ['rotate'] }),
  ]);
  await runStartupTasks(container);
  expect(seen[0]).toEqual({ url: 'a', closed: false });
  await expect.poll(() => seen[1]!.closed).toBe(true);
});

test('a health check under way keeps its instance, and the next has the new one', async () => {
  const [begun, resume, seen] = [gate(), gate(), [] as Pool[]];
  const check = (given: Pool) => (seen.push(given), begun.open(), resume.promise.then(() => !given.closed));
  const container = containerOf([pool, healthCheck('db', [Pool], check)]);
  const app = await startApp(container);
  const first = app.health();
  await begun.promise;
  await reconfigure(container, { url: 'b' });
  resume.open();
  expect([(await first).status, (await app.health()).status]).toEqual(['ready', 'ready']);
  await expect.poll(() => seen.map(({ url, closed }) => `${url} ${closed}`)).toEqual(['a true', 'b false']);
  await app.stop();
});

test('tasks and checks are not intercepted', async () => {
  const seen: string[] = [];
  const noting = intercept([], (instance, { name }) => (seen.push(name), instance));
  const app = await startApp(
    containerOf([pool, noting, startupTask('t', [Pool], () => {}), healthCheck('c', [], () => true)]),
  );
  await app.health();
  expect(seen).toEqual(['Pool']);
  await app.stop();
});
