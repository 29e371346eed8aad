import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '@quoin/release/published.js';
import { run } from '@quoin/release/run.js';
import { pack } from '@quoin/release/tarball.js';

const manifestOf = (name) => join(root, 'packages/quoin/node_modules', name, 'package.json');
const names = ['next', 'react', 'react-dom', 'pg', 'typescript', '@types/node', '@types/pg', '@types/react'];
const versionOf = (name) => JSON.parse(readFileSync(manifestOf(name), 'utf8')).version;

/** Vitest's own `NODE_ENV` would mislead Next.js. */
const quiet = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: undefined, DATABASE_URL: undefined };

/** The application in a folder outside the checkout, with quoin and the umbrella installed from their tarballs. */
export async function installShop(versions = {}, application = 'shop') {
  const dependencies = names.map((name) => `${name}@${versions[name] ?? versionOf(name)}`);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'quoin-next-')));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  cpSync(join(import.meta.dirname, application), folder, { recursive: true });
  cpSync(
    join(root, 'packages/quoin/test/hosts/contract/subject.ts'),
    join(folder, 'app/api/contract/subject.ts'),
  );
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  try {
    const tarballs = await Promise.all(
      ['quoin', 'umbrella'].map((name) => pack(join(root, 'packages', name), folder)),
    );
    await run(folder, [
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      ...tarballs,
      ...dependencies,
    ]);
  } catch (error) {
    remove();
    throw error;
  }
  const require = createRequire(join(folder, 'package.json'));
  const next = require.resolve('next/dist/bin/next');
  return {
    folder,
    remove,
    require,
    build: (...flags) => run(folder, ['node', next, 'build', ...flags], quiet),
    serve: (command, env) => serve(folder, [next, command], env),
  };
}

/** Runs `next start` or `next dev` on a free port of loopback. */
async function serve(folder, args, env) {
  const probe = mkdtempSync(join(tmpdir(), 'quoin-probe-'));
  writeFileSync(join(probe, 'log'), '');
  const child = spawn('node', [...args, '--hostname=127.0.0.1', '--port=0'], {
    cwd: folder,
    env: { ...process.env, ...quiet, ...env, PROBE: probe },
    detached: true,
  });
  const exited = once(child, 'close');
  let output = '';
  const port = await new Promise((resolve, reject) => {
    const listen = (text) => {
      output += text;
      const found = /127\.0\.0\.1:(\d+).*Ready/s.exec(output);
      if (found) resolve(Number(found[1]));
    };
    child.stdout.on('data', listen);
    child.stderr.on('data', listen);
    exited.then(() => reject(new Error(`Next.js ended:\n${output}`)), reject);
  });
  return {
    port,
    output: () => output,
    log: () => readFileSync(join(probe, 'log'), 'utf8').split('\n'),
    openGate: (name) => writeFileSync(join(probe, name), ''),
    async stop(signal = 'SIGKILL') {
      // `next dev` has processes of its own, in the group that `detached` made.
      process.kill(-child.pid, signal);
      await exited;
      rmSync(probe, { recursive: true });
    },
  };
}
