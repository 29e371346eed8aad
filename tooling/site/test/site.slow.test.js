import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, launchChromium } from '@quoin/config/programs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const chromium = findChromium();
const folder = join(import.meta.dirname, '..');
let server, address;

// The build itself fails on a dead link or a missing comment.
beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'production' };
  server = spawn(process.execPath, [join(folder, 'site.js'), '--port', '0'], { env });
  address = await new Promise((resolve, reject) => {
    let output = '';
    const hear = (text) => {
      const found = (output += text).match(/The manual is at (\S+)\n/);
      if (found) resolve(found[1]);
    };
    server.stdout.on('data', hear);
    server.stderr.on('data', hear);
    server.on('close', () => reject(new Error(output)));
  });
});
afterAll(() => void server.kill());

test('the site is built, and served to this machine alone', async () => {
  expect(new URL(address).hostname).toBe('127.0.0.1');
  expect(await (await fetch(`${address}reference/quoin.html`)).text()).toContain('id="createcontainer"');
});

describe.runIf(chromium)('in Chromium', () => {
  async function open(width) {
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    page.setDefaultTimeout(60_000);
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(`${page.url()}: ${error.message}`));
    page.on('console', (line) => line.type() === 'error' && complaints.push(`${page.url()}: ${line.text()}`));
    await page.route(
      (url) => !url.href.startsWith(address),
      (route) => {
        complaints.push(`loads ${route.request().url()}`);
        return route.abort();
      },
    );
    return { page, complaints };
  }

  test('every page fits a phone, draws its pictures, and loads nothing from outside', async () => {
    const { page, complaints } = await open(375);
    const files = readdirSync(join(folder, 'dist'), { recursive: true }).filter((file) =>
      file.endsWith('.html'),
    );
    let pictures = 0;
    for (const file of files.filter((file) => file !== '404.html')) {
      await page.goto(address + file);
      await page.waitForFunction(
        `document.querySelector('#app').__vue_app__ && !document.querySelector('pre.picture')`,
      );
      pictures += await page.locator('.picture > svg').count();
      if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
        complaints.push(`${file} is too wide`);
    }
    expect(complaints).toEqual([]);
    expect(pictures).toBeGreaterThan(0);
  });

  test('the sidebar leads to a page, and the search to an error code and to an export', async () => {
    const { page, complaints } = await open(1400);
    await page.goto(address);
    await page.locator('.VPSidebar').getByText('Glossary').click();
    await page.waitForURL(/glossary/);

    for (const [query, place] of [
      ['SCOPE_MISMATCH', 'errors.html#scope_mismatch'],
      ['withTestContainer', 'reference/quoin/testing.html#withtestcontainer'],
    ]) {
      await page.getByRole('button', { name: 'Search' }).click();
      await page.locator('#localsearch-input').fill(query);
      await page.locator(`.VPLocalSearchBox a[href="/${place}"]`).click();
      await page.waitForURL(address + place);
    }
    expect(complaints).toEqual([]);
  });
});
