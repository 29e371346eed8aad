// Follows docs/tutorial.md in an empty folder: it saves each file that the page shows, and runs each command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, join } from 'node:path';
import { findChromium, launchChromium } from '@quoin/config/programs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { root } from '../published.js';
import { environment, run } from '../run.js';
import { pack } from '../tarball.js';
import { folderWith, write } from './folders.js';

const chromium = findChromium();
const folder = folderWith({}, afterAll);
const running = new Map();
let steps;

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

beforeAll(async () => {
  const tarball = await pack(join(root, 'packages/quoin'), folderWith({}, afterAll));
  const page = readFileSync(join(root, 'docs/tutorial.md'), 'utf8')
    .replace('/path/to/clone/tarballs/quoin.tgz', tarball)
    .replaceAll('3000', await freePort())
    .replaceAll('5173', await freePort());
  steps = page.split(/^## /m).slice(1);
});
afterAll(() => Promise.all([...running.keys()].map(interrupt)));

/** Starts a command that goes on running, and waits until it says that it is ready. */
async function start(command) {
  const child = spawn('sh', ['-c', `exec ${command}`], { cwd: folder, env: environment(), detached: true });
  const program = { child, said: '', ended: once(child, 'close') };
  running.set(command, program);
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (program.said += text));
  await expect.poll(() => program.said, { timeout: 120_000 }).toMatch(/listening|ready in/);
}

/** Presses Ctrl+C, and returns all that the command printed. */
async function interrupt(command) {
  const program = running.get(command);
  running.delete(command);
  process.kill(-program.child.pid, 'SIGINT');
  await program.ended;
  return program.said;
}

const shell = (command) =>
  run(folder, ['sh', '-c', command], { npm_config_prefer_offline: 'true', NO_COLOR: '1' });

async function follow(heading) {
  const step = steps.find((text) => text.startsWith(heading));
  let printed = [];
  for (const [, file, language, text] of step.matchAll(
    /(?:<!-- example: (\S+) -->\s*)?^```(\w+)\n([^]*?)^```$/gm,
  )) {
    if (file) write(folder, { [basename(file)]: text });
    else if (language === 'text') expect(printed.join('\n').trim()).toBe(text.trim());
    else {
      printed = [];
      for (const command of text.trim().split('\n')) {
        if (/server\.ts$|^npx vite$/.test(command)) await start(command);
        else printed.push(await shell(command));
      }
    }
  }
  return step;
}

test('the set-up and the first step work', async () => {
  await follow('Set up');
  expect(await follow('1.')).toContain('```text');
});

test('modules are wired, and the mistake gives the error that the page quotes', async () => {
  const quoted = /`(Problem<.*>)`/.exec(await follow('2.'))[1];
  const main = readFileSync(join(folder, 'main.ts'), 'utf8');
  write(folder, { 'main.ts': main.replace('listModule, memoryModule]', 'listModule]') });
  await expect(shell('npx tsc')).rejects.toThrow(quoted);
});

test('a setting is read, and a bad one is refused by its name', async () => {
  await follow('3.');
  await expect(shell('LIST_LIMIT=many npx tsx main.ts')).rejects.toThrow('Property "list.limit" must be');
});

test('its tests pass', async () => {
  await follow('4.');
  expect(await shell('npx tsx --test --test-reporter=tap list.test.ts')).toContain('# pass 2');
});

test('a request that fails is rolled back', async () => {
  expect(await follow('5.')).toContain('No room for Kim.');
});

test.skipIf(!chromium)('the screen adds a book, and shows a refusal', async () => {
  const [address] = /http:\/\/localhost:\d+/.exec(await follow('6.'));
  const browser = await launchChromium(chromium);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(address);
  for (const [title, role, shown] of [
    ['Heidi', 'status', 'Emma, Dracula, Heidi'],
    ['Kim', 'alert', 'No room for Kim.'],
  ]) {
    await page.getByLabel('Title').fill(title);
    await page.getByRole('button').click();
    await expect.poll(() => page.getByRole(role).textContent(), { timeout: 30_000 }).toBe(shown);
  }
});

test('the last server keeps the books, and closes its database on Ctrl+C', async () => {
  await interrupt('npx tsx server.ts');
  const [address] = /http:\/\/127.0.0.1:\d+\/api\/books$/m.exec(steps.join(''));
  await follow('7.');
  expect(await (await fetch(address)).json()).toEqual(expect.arrayContaining(['Emma', 'Dracula']));
  expect(await interrupt('npx tsx server.ts')).toContain('database closed');
});
