import { defineModule, runStartupTasks, single, startupTask } from 'quoin';
import { createContainer } from 'quoin/mini';
import { expect, test, vi } from 'vitest';

class Cache {
  migrate = vi.fn(async () => undefined);
}
class Layouts {
  fetch = vi.fn(async (_signal: AbortSignal) => undefined);
}

test('tasks run behind a splash screen', async () => {
  const showProgress = vi.fn();
  // #region tasks
  const home = defineModule('home', [
    single(Cache),
    single(Layouts),
    startupTask('migrate cache', [Cache], (cache) => cache.migrate()),
    startupTask('fetch layout', [Layouts], (layouts, signal) => layouts.fetch(signal), {
      after: ['migrate cache'],
      optional: true,
    }),
  ]);

  const app = createContainer({ modules: [home] });
  await app.start();
  const { failures } = await runStartupTasks(app, {
    timeoutMs: 10_000,
    onProgress: ({ done, total }) => showProgress(done / total),
  });
  // #endregion
  expect(failures).toEqual([]);
  expect(app.get(Layouts).fetch).toHaveBeenCalledAfter(app.get(Cache).migrate);
  expect(showProgress).toHaveBeenLastCalledWith(1);
});
