import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const folder = join(import.meta.dirname, '..');

test('what npm run dev runs serves the inspector beside the shop', async () => {
  const { scripts } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entry = join(folder, '../..', scripts.dev.split(' ').at(-1));
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  const home = mkdtempSync(join(tmpdir(), 'quoin-dev-'));
  const env = { PATH: process.env.PATH, PORT: '0', DATA_DIR: join(home, 'data') };
  const child = spawn(process.execPath, ['--conditions=quoin-source', '--import', tsx, entry], {
    env,
    cwd: home,
  });
  const exited = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
    rmSync(home, { recursive: true });
  });
  let url = '';
  for await (const line of createInterface({ input: child.stdout })) if ((url = JSON.parse(line).url)) break;
  child.stdout.resume();

  expect((await fetch(`${url}/api/books`)).status).toBe(200);
  expect(await (await fetch(`${url}/_quoin`)).text()).toContain('Quoin inspector');
  const { timeline, services } = await (await fetch(`${url}/_quoin/?data`)).json();
  expect(timeline).toContainEqual(expect.objectContaining({ name: 'Database', critical: true }));
  expect(services).toContainEqual(expect.objectContaining({ name: 'http', state: 'running' }));
}, 120_000);

test('what npm start runs has no inspector', () => {
  expect(readFileSync(join(folder, 'dist/main.js'), 'utf8')).not.toMatch(/inspector|_quoin/);
});
