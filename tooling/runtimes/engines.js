import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { required } from '@quoin/config/programs';
import { transform } from '@swc/core';
import { build } from 'esbuild';

const here = import.meta.dirname;
const platform = `${process.platform}-${process.arch}`;

/** Install scripts are off, so each binary is taken from the package that holds it for this platform. */
function binaryOf(name, scope, path) {
  const folder = join(realpathSync(join(here, 'node_modules', name)), '..', scope);
  return (existsSync(folder) ? readdirSync(folder).sort() : []).map((each) => join(folder, each, path));
}

function find(name, candidates) {
  return required(candidates.find(existsSync), name, `Its npm package has no binary for ${platform}.`);
}

const hermesFolder = { 'linux-x64': 'linux64-bin', 'darwin-x64': 'osx-bin', 'darwin-arm64': 'osx-bin' }[
  platform
];

/** The path of each engine, or `undefined` where its suite must be skipped. */
export const engines = {
  // The package of Node 24 puts its own `node` first on the PATH of this package's scripts.
  node: process.env.npm_node_execpath ?? process.execPath,
  node24: find('Node 24', [join(here, `node_modules/node-${platform}/bin/node`)]),
  bun: find('Bun', binaryOf('bun', '@oven', 'bin/bun')),
  deno: find('Deno', binaryOf('deno', '@deno', 'deno')),
  hermes: find('Hermes', [join(here, `node_modules/hermes-engine-cli/${hermesFolder}/hermes`)]),
};

/** What a program prints. */
export async function output(program, ...args) {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };
  return (await promisify(execFile)(program, args, { cwd: here, env, timeout: 100_000 })).stdout;
}

/** A program and the built packages that it imports, as one script. */
export async function bundle(entry, format = 'iife') {
  const { outputFiles, warnings } = await build({
    entryPoints: [join(here, entry)],
    bundle: true,
    format,
    platform: 'neutral',
    target: 'es2022',
    write: false,
  });
  if (warnings.length) throw new Error(`The bundler warns: ${warnings[0].text}`);
  return outputFiles[0].text;
}

/** What a program prints on the Hermes VM, once lowered to the syntax that this release of it reads. */
export async function outputOnHermes(entry) {
  const { code } = await transform(await bundle(entry), {
    isModule: false,
    swcrc: false,
    jsc: { target: 'es5' },
  });
  const folder = mkdtempSync(join(tmpdir(), 'quoin-hermes-'));
  try {
    writeFileSync(join(folder, 'main.js'), code);
    return await output(engines.hermes, '-w', join(folder, 'main.js'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
