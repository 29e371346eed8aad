import { join } from 'node:path';
import { findChromium, launchChromium } from '@quoin/config/programs';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

const chromium = findChromium();

test.runIf(chromium)(
  'in Chromium, under StrictMode, long waits cost one construction and one load, and leave nothing open',
  async () => {
    const { outputFiles } = await build({
      entryPoints: [join(import.meta.dirname, 'browser-page.tsx')],
      bundle: true,
      write: false,
      jsx: 'automatic',
      conditions: ['quoin-source'],
      define: { 'process.env.NODE_ENV': '"development"' },
    });
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const complaints: string[] = [];
    page.on('pageerror', (error: Error) => complaints.push(error.message));
    page.on('console', (message: any) => message.type() === 'error' && complaints.push(message.text()));
    await page.clock.install();
    await page.addScriptTag({ content: outputFiles[0]!.text });

    const poll = (read: () => unknown) => expect.poll(read, { timeout: 30_000 });
    const shows = (id: string, text: string) => poll(() => page.innerText(`#${id} p`)).toBe(text);
    const next = (id: string) => page.click(`#${id} button`);
    const logOf = (id: string) => page.evaluate(`logs.${id}.toSorted()`);

    for (const id of ['sibling', 'transition', 'nested', 'activity']) await next(id);
    await shows('sibling', 'fallback');
    await shows('nested', 'screendialog');
    await shows('activity', 'tab');
    await next('activity');
    await shows('activity', '');

    await page.clock.runFor(5000);
    await shows('transition', 'old screen');
    await page.evaluate('arrive()');
    await shows('sibling', 'emma');
    await shows('transition', 'emma');
    await next('activity');
    await shows('activity', 'tab');
    await next('nested');
    await poll(() => logOf('nested')).toEqual(['close dialog', 'load dialog', 'load screen']);

    for (const id of ['sibling', 'transition', 'activity']) await next(id);
    const life = (name: string) => ['built', 'cleared', `close ${name}`, `load ${name}`, 'started'];
    await poll(() => logOf('sibling')).toEqual([...life('emma'), 'fallback'].sort());
    await poll(() => logOf('transition')).toEqual(life('emma'));
    await poll(() => logOf('activity')).toEqual(life('tab'));
    expect(complaints).toEqual([]);
  },
);
