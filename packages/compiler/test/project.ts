import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { main } from '../src/commands/cli/main';

export type Files = Record<string, string | Buffer | object>;

/** A folder of files outside the checkout, removed when the test ends. */
export function folder(files: Files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'quoin-compiler-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const prepare = (name: string) => (mkdirSync(dirname(path(name)), { recursive: true }), path(name));
  const write = (more: Files) => {
    for (const [name, data] of Object.entries(more)) {
      writeFileSync(
        prepare(name),
        typeof data === 'string' || Buffer.isBuffer(data) ? data : JSON.stringify(data),
      );
    }
  };
  write(files);
  return {
    root,
    path,
    write,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    link: (name: string, target: string) => symlinkSync(target, prepare(name), 'junction'),
  };
}

/** A path inside this package. */
export const here = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const compilerOptions = {
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  module: 'esnext',
  moduleResolution: 'bundler',
  strict: true,
  skipLibCheck: true,
};

/** A TypeScript project with the built quoin installed, and the working directory inside it. */
export function project(files: Files, options: object = {}) {
  const created = folder({
    'package.json': { name: 'app', type: 'module' },
    'tsconfig.json': { compilerOptions: { ...compilerOptions, ...options }, include: ['src'] },
    ...files,
  });
  created.link('node_modules/quoin', realpathSync(here('node_modules/quoin')));
  const before = process.cwd();
  process.chdir(created.root);
  onTestFinished(() => process.chdir(before));
  return created;
}

/** Runs the command in this process. */
export async function quoin(...args: string[]) {
  const [out, err]: string[][] = [[], []];
  const code = await main(args, { log: (line) => out.push(line), error: (line) => err.push(line) });
  return { code, out: out.join('\n'), err: err.join('\n') };
}

/** Runs Node in the working directory, and gives what it printed, or throws that if it failed. */
export function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stdout + stderr);
  return stdout.trim();
}

export const tsc = (...args: string[]) => node(here('node_modules/typescript/bin/tsc'), ...args);
