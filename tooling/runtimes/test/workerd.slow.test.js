import { Miniflare } from 'miniflare';
import { afterAll, expect, test, vi } from 'vitest';
import { bundle } from '../engines.js';

const script = await bundle('suite/hono-worker.js', 'esm');
const worker = new Miniflare({ script, modules: true, cf: false, compatibilityDate: '2026-04-01' });
afterAll(() => worker.dispose());

const get = async (path) => (await worker.dispatchFetch(`http://localhost${path}`)).text();

test('a close hook that outlasts its response runs to its end', async () => {
  expect(await get('/use')).toBe('used');
  await vi.waitFor(async () => expect(await get('/closed')).toBe('1'), { timeout: 8000 });
});

test('a request may await an async single that an ended request began', async () => {
  expect([await get('/begin'), await get('/join')]).toEqual(['gave up', 'built']);
});
