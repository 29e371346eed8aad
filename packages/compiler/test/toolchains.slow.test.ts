import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { rollup } from 'rollup';
import stripTypes from 'rollup-plugin-esbuild';
import * as vite from 'vite';
import { describe, expect, it } from 'vitest';
import { here, node, project, quoin, tsc } from './project';

const example = here('test/examples/shop');
const printed = 'Emma,Dracula 1815';

/** The example as a project for a bundler has it: with no extensions on its imports. */
async function forBundler() {
  const sources = (readdirSync(`${example}/src`, { recursive: true }) as string[])
    .filter((file) => /(?<!generated)\.ts$/.test(file))
    .map((file) => [`src/${file}`, readFileSync(`${example}/src/${file}`, 'utf8').replaceAll(".js'", "'")]);
  const created = project(Object.fromEntries(sources));
  expect(await quoin('generate')).toMatchObject({ code: 0 });
  return created;
}

describe("generated modules, with none of Quoin's plugins,", () => {
  it('compile under plain tsc and run on Node', async () => {
    const { root } = project({});
    cpSync(example, root, { recursive: true });
    expect(await quoin('generate', '--check')).toMatchObject({ code: 0 });
    tsc();
    expect(node('out/main.js')).toBe(printed);
  });

  it('run from Rollup', async () => {
    const { root } = await forBundler();
    const bundle = await rollup({
      input: `${root}/src/main.ts`,
      external: /^quoin/,
      plugins: [stripTypes({ target: 'es2022' })],
    });
    await bundle.write({ dir: 'out' });
    expect(node('out/main.js')).toBe(printed);
  });

  it('run from Vite', async () => {
    const { root } = await forBundler();
    // #region vite
    // Vite leaves standard decorators as they are, which no Node 20 can run.
    const config = vite.defineConfig({ oxc: { decorator: { legacy: true } } });
    // #endregion
    await vite.build({ ...config, root, logLevel: 'silent', build: { ssr: 'src/main.ts', outDir: 'out' } });
    expect(node('out/main.js')).toBe(printed);
  });

  it('run from Metro', { timeout: 240_000 }, async () => {
    const { path } = await forBundler();
    symlinkSync(here('../../apps/native/node_modules/expo'), path('node_modules/expo'), 'junction');
    node(here('test/metro.cjs'));
    expect(node('main.cjs')).toBe(printed);
  });
});
