import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const api = join(import.meta.dirname, '..');
const page = join(api, '../../docs/shop/running-the-shop.md');
const table = /(?<=<!-- Written by .*-->\n\n)(\|.*\n)+/;

it('has in the docs the table of settings that quoin settings prints', async () => {
  const quoin = join(api, 'node_modules/@quoin/compiler/bin/quoin.js');
  const args = [quoin, 'settings', '--container', 'src/container.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: api });
  const text = readFileSync(page, 'utf8');
  expect(text).toMatch(table);
  await expect(text.replace(table, () => `${stdout.trim()}\n`)).toMatchFileSnapshot(page);
});
