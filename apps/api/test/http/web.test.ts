import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { webRoutes } from '../../src/http/web';

const folder = mkdtempSync(join(tmpdir(), 'quoin-web-'));
const root = join(folder, 'dist');
mkdirSync(join(root, 'assets'), { recursive: true });
for (const file of ['index.html', 'sw.js', 'assets/app-1a2b.js', 'assets/app-1a2b.js.br', '../outside'])
  writeFileSync(join(root, file), file);
afterAll(() => rmSync(folder, { recursive: true }));

it.each([
  ['/', 'index.html', 'no-cache'],
  ['/books/frankenstein', 'index.html', 'no-cache'],
  ['/sw.js', 'sw.js', 'no-cache'],
  ['/assets/app-1a2b.js', 'assets/app-1a2b.js', 'public, max-age=31536000, immutable'],
  ['/assets/gone.js', '404 Not Found', 'no-cache'],
])('answers %s with %s, cached as %s', async (path, text, caching) => {
  const response = await webRoutes(root).request(path);
  expect([await response.text(), response.headers.get('Cache-Control')]).toEqual([text, caching]);
});

it('serves the compressed copy of a file to a browser that takes it', async () => {
  const response = await webRoutes(root).request('/assets/app-1a2b.js', {
    headers: { 'Accept-Encoding': 'gzip, br' },
  });
  const headers = ['Content-Encoding', 'Vary'].map((name) => response.headers.get(name));
  expect([await response.text(), ...headers]).toEqual(['assets/app-1a2b.js.br', 'br', 'Accept-Encoding']);
});

it('serves nothing from outside its folder', async () => {
  expect(await (await webRoutes(root).request('/..%2Foutside')).text()).not.toContain('outside');
});

it('says so when the web app is not built', async () => {
  expect(await (await webRoutes(join(folder, 'absent')).request('/')).text()).toContain('not built');
});
