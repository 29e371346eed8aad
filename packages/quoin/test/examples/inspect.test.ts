import { Hono } from 'hono';
import {
  createContainer,
  defineModule,
  defineScope,
  single,
  startApp,
  startupTask,
  type Extension,
} from 'quoin';
import { inspector } from 'quoin/inspect';
import { expect, test, vi } from 'vitest';

class Db {
  migrate = async () => {};
}
const shop = defineModule('shop', [single(Db), startupTask('migrate', [Db], (db) => db.migrate())]);

test('the inspector serves its page, and its snapshot finds an old scope', async () => {
  // #region serve
  const inspect = inspector();
  const container = createContainer({ modules: [shop], extensions: [inspect] });
  await startApp(container);

  const routes = new Hono().all('/_quoin/*', (c) => inspect.fetch(c.req.raw));
  // #endregion
  expect(await (await routes.request('/_quoin')).text()).toContain('<title>Quoin inspector</title>');

  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  container.createScope(defineScope('job'));
  clock.mockReturnValue(90_000);
  // #region leaks
  const leaks = inspect.snapshot().scopes.filter(({ ageMs, idle }) => ageMs > 60_000 && !idle);
  // #endregion
  clock.mockRestore();
  expect(leaks).toMatchObject([{ kind: 'job', openedAt: expect.stringContaining('inspect.test.ts:') }]);
});

test('an extension hears of tasks', async () => {
  // #region steps
  const durations = new Map<string, number>();
  const timing: Extension = {
    id: 'timing',
    onStep: ({ type, name, duration }) => durations.set(`${type} ${name}`, duration),
  };
  await startApp(createContainer({ modules: [shop], extensions: [timing] }));
  // #endregion
  expect([...durations.keys()]).toEqual(['task migrate']);
});
