// No engine is needed: this takes the Dockerfile's own steps, with a temporary folder as each stage's file system.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished, vi } from 'vitest';
import { postgresPrograms, startShopPostgres } from './support/postgres';
import { shopper } from './support/shopper';

const repository = join(import.meta.dirname, '../../..');
const run = promisify(execFile);

/** The last stage's folder, variables and commands, with the earlier stages deleted. */
async function build(folder: string) {
  const stages: string[] = [];
  const image = { cwd: '', env: {} as Record<string, string>, commands: {} as Record<string, string[]> };
  for (const line of readFileSync(join(repository, 'Dockerfile'), 'utf8').split('\n')) {
    const [instruction = '', ...words] = line.split(' ');
    if (instruction === 'FROM') {
      stages.push(join(folder, `stage-${stages.length}`));
      image.env = {};
    } else if (instruction === 'WORKDIR')
      mkdirSync((image.cwd = join(stages.at(-1)!, words[0]!)), { recursive: true });
    else if (instruction === 'ENV')
      Object.assign(image.env, Object.fromEntries(words.map((it) => it.split('='))));
    else if (line === 'COPY . .') copySources(image.cwd);
    else if (instruction === 'COPY' && words[0] === '--from=build') {
      cpSync(join(stages[0]!, words[1]!), join(image.cwd, words[2]!), {
        recursive: true,
        verbatimSymlinks: true,
      });
    } else if (instruction === 'RUN') {
      // Without what the test runner and its package manager have added.
      const inherited = Object.entries(process.env).filter(
        ([name]) => !/^(NODE_ENV|NODE_PATH|VITE|TURBO|npm_(?!config_))/.test(name),
      );
      const env = { ...Object.fromEntries(inherited), ...image.env };
      await run('sh', ['-c', words.join(' ')], { cwd: image.cwd, env, maxBuffer: 2 ** 26 }).catch((error) => {
        throw new Error(`${line}\n${error.stdout}${error.stderr}`);
      });
    } else if (instruction === 'CMD' || instruction === 'HEALTHCHECK') {
      image.commands[instruction] = JSON.parse(line.slice(line.indexOf('[')));
    } else if (!['', '#', 'USER', 'EXPOSE'].includes(instruction))
      throw new Error(`This test cannot take the step: ${line}`);
  }
  rmSync(stages[0]!, { recursive: true });
  return image;
}

/** The files of a checkout, which is what .dockerignore leaves. */
function copySources(to: string) {
  const list = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: repository,
  });
  for (const file of list.toString().split('\0')) {
    if (file && existsSync(join(repository, file))) cpSync(join(repository, file), join(to, file));
  }
}

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(port);
}

it.skipIf(!postgresPrograms)(
  'the Dockerfile’s steps give a shop that serves the web app, takes an order and stops',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'quoin-image-'));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }), 120_000);
    const { cwd, commands, ...image } = await build(folder);
    const postgres = await startShopPostgres();
    onTestFinished(() => postgres.close());

    // As in compose.yaml, the user is a superuser. Outside a container, it must not listen on every interface.
    const env = {
      PATH: process.env.PATH,
      ...image.env,
      HOST: '127.0.0.1',
      PORT: await freePort(),
      DATABASE_URL: postgres.url('shop'),
    };
    const healthCheck = () => run(commands.HEALTHCHECK![0]!, commands.HEALTHCHECK!.slice(1), { cwd, env });
    await expect(healthCheck()).rejects.toMatchObject({ code: 1 });
    const shop = spawn(commands.CMD![0]!, commands.CMD!.slice(1), {
      cwd,
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    onTestFinished(() => void shop.kill('SIGKILL'));
    await vi.waitFor(healthCheck, { timeout: 60_000, interval: 500 });

    const url = `http://127.0.0.1:${env.PORT}`;
    expect(await (await fetch(`${url}/cart`)).text()).toContain('<div id="root">');
    expect((await shopper({ url }).order({ heidi: 1 })).status).toBe(201);
    expect(existsSync(join(cwd, 'api/node_modules/vitest'))).toBe(false);
    shop.kill('SIGTERM');
    expect(await once(shop, 'exit')).toEqual([0, null]);
  },
  900_000,
);
