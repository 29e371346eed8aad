import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer as createSocketServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { findChromium, launchChromium } from '@quoin/config/programs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { createServer, defaultClientConditions, defaultServerConditions, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const chromium = findChromium();
const home = join(import.meta.dirname, '..');

/** With port 0, Vite's client would look for its socket on port 0. */
async function freePort(): Promise<number> {
  const probe = createSocketServer();
  await new Promise<void>((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Vite's dev server on a copy of `folder`, which a test may edit, and a browser: one of each for the file. */
export function serve(folder: string, apiUrl?: () => Promise<string>) {
  const site = { root: '', vite: undefined as unknown as ViteDevServer, visit };
  let browser: any;

  beforeAll(async () => {
    mkdirSync(join(home, '.tmp'), { recursive: true });
    site.root = mkdtempSync(join(home, '.tmp/site-'));
    cpSync(join(home, folder), site.root, { recursive: true });
    site.vite = await createServer({
      root: site.root,
      configFile: false,
      cacheDir: join(site.root, 'node_modules/.vite'),
      logLevel: 'error',
      plugins: [react(), vue(), svelte({ configFile: false })],
      resolve: { conditions: ['quoin-source', ...defaultClientConditions] },
      ssr: { resolve: { conditions: ['quoin-source', ...defaultServerConditions] } },
      server: { host: '127.0.0.1', port: await freePort(), proxy: apiUrl && { '/api': await apiUrl() } },
    });
    await site.vite.listen();
    browser = await launchChromium(chromium);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), site.vite?.close()]);
    rmSync(site.root, { recursive: true, force: true });
  });

  /** Opens a page, with `html` in its root if given. An error or a warning in it fails the test. */
  async function visit(path: string, html?: string) {
    const page = await browser.newPage();
    const complaints: string[] = [];
    page.on('pageerror', (error: Error) => complaints.push(error.stack!));
    page.on(
      'console',
      (line: any) => ['error', 'warning'].includes(line.type()) && complaints.push(line.text()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    if (html !== undefined) {
      // The elements are marked before any module runs, so that a test can tell whether they were kept.
      const marked = `"root">${html}</div><script>document.querySelector('h1').served = true</script>`;
      const empty = readFileSync(join(site.root, path), 'utf8');
      path = path.replace('.html', '-served.html');
      writeFileSync(
        join(site.root, path),
        empty.replace('"root"></div>', () => marked),
      );
    }
    await page.goto(site.vite.resolvedUrls!.local[0] + path);
    const shows = (selector: string, ...texts: unknown[]) =>
      expect.poll(() => page.locator(`${selector}:visible`).allInnerTexts()).toEqual(texts);
    return { page, shows };
  }

  return site;
}
