import { cpSync } from 'node:fs';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import * as esbuild from 'esbuild';
import { rollup, watch } from 'rollup';
import stripTypes from 'rollup-plugin-esbuild';
import * as vite from 'vite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import webpack from 'webpack';
import { quoin as forEsbuild } from '../src/commands/plugin/esbuild';
import { quoin as forRollup } from '../src/commands/plugin/rollup';
import { quoin as forVite } from '../src/commands/plugin/vite';
import { quoin as forWebpack } from '../src/commands/plugin/webpack';
import { here, node, project, tsc } from './project';

const service = (parameters: string) => `
  import type { Property } from 'quoin';
  import type { Clock, Db } from './keys';
  export class Service { args: unknown[]; constructor(${parameters}) { this.args = [...arguments] } }`;

const main = `'use client';
import { auto, createContainer, defineModule, single } from 'quoin';
import { Service } from './service';
import { keysModule } from './keys';
declare const console: { log(text: string): void };
const module = defineModule('app', [keysModule, single(Service, auto)]);
const app = createContainer({ modules: [module], properties: { port: '8080' } });
console.log(JSON.stringify(app.get(Service).args));`;

const files = {
  'src/keys.ts': `
    import { defineModule, single, token, value } from 'quoin';
    export class Db { name = 'db' }
    export type Clock = string;
    export const Clock = token('Clock').of<Clock>();
    export const keysModule = defineModule('keys', [single(Db), value(Clock, 'noon')]);`,
  'src/service.ts': service(`db: Db, port: Property<'port', number>`),
  'src/main.ts': main,
};

const rollupOptions = (root: string) => ({
  input: `${root}/src/main.ts`,
  external: ['quoin'],
  plugins: [forRollup(), stripTypes()],
  onwarn() {},
});
const esbuildOptions = (root: string) =>
  ({
    absWorkingDir: root,
    entryPoints: ['src/main.ts'],
    outfile: 'out/main.js',
    bundle: true,
    format: 'esm',
    sourcemap: true,
    logLevel: 'silent',
  }) satisfies esbuild.BuildOptions;
const webpackCompiler = (root: string) =>
  webpack({
    mode: 'none',
    context: root,
    entry: './src/main.ts',
    devtool: 'source-map',
    output: { path: `${root}/out` },
    resolve: { extensions: ['.ts', '.js'] },
    module: {
      rules: [{ test: /\.ts$/, loader: here('node_modules/esbuild-loader'), options: { target: 'es2022' } }],
    },
    plugins: [forWebpack()],
  });

const builds: Record<string, (root: string) => Promise<unknown>> = {
  Rollup: async (root) => (await rollup(rollupOptions(root))).write({ dir: 'out', sourcemap: true }),
  esbuild: (root) => esbuild.build({ ...esbuildOptions(root), plugins: [forEsbuild()] }),
  Vite: (root) =>
    vite.build({
      root,
      logLevel: 'silent',
      plugins: [forVite()],
      build: { ssr: 'src/main.ts', outDir: 'out', sourcemap: true },
    }),
  webpack: (root) =>
    new Promise((resolve, reject) =>
      webpackCompiler(root).run((error, stats) =>
        error || stats!.hasErrors() ? reject(error ?? new Error(`${stats}`)) : resolve(stats),
      ),
    ),
};

/** Each starts a watcher that rebuilds out/main.js, and gives the function that stops it. */
const watchers: Record<string, (root: string) => Promise<() => unknown>> = {
  async Rollup(root) {
    const watcher = watch({ ...rollupOptions(root), output: { dir: `${root}/out` } });
    return () => watcher.close();
  },
  async esbuild(root) {
    const context = await esbuild.context({ ...esbuildOptions(root), plugins: [forEsbuild()] });
    await context.watch();
    return () => context.dispose();
  },
  async webpack(root) {
    const watching = webpackCompiler(root).watch({}, () => {});
    return () => new Promise((resolve) => watching!.close(resolve));
  },
};

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 45_000, interval: 300 });

describe.each(Object.entries(builds))('the plugin for %s', (_name, build) => {
  it('wires a program from its types, with a source map to the original line', async () => {
    const { root, read } = project(files);
    await build(root);

    expect(node('out/main.js')).toBe('[{"name":"db"},8080]');
    const lines = read('out/main.js').split('\n');
    const line = lines.findIndex((text) => /\(["']app["'], /.test(text));
    const position = { line: line + 1, column: lines[line]!.search(/["']app/) };
    expect(originalPositionFor(new TraceMap(read('out/main.js.map')), position)).toMatchObject({
      source: expect.stringMatching(/src\/main\.ts$/),
      line: 6,
      column: 28,
    });
  });

  it('fails the build at a parameter that it cannot infer', async () => {
    const { root } = project({ ...files, 'src/service.ts': service('url: string') });
    await expect(build(root)).rejects.toThrow(/src\/service\.ts:4:\d+ - error CANNOT_INFER/);
  });
});

describe('watch mode', () => {
  it.each(Object.entries(watchers))(
    'of %s rewires a module when only a constructor changes',
    async (_name, start) => {
      const { root, write } = project(files);
      onTestFinished((await start(root)) as () => void);
      await eventually(() => expect(node('out/main.js')).toBe('[{"name":"db"},8080]'));

      write({ 'src/service.ts': service('clock: Clock') });

      await eventually(() => expect(node('out/main.js')).toBe('["noon"]'));
    },
  );

  it("of Vite's dev server does too", async () => {
    const { root, write } = project(files);
    const server = await vite.createServer({
      root,
      logLevel: 'silent',
      plugins: [forVite()],
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false },
    });
    onTestFinished(() => server.close());
    const served = async () => (await server.transformRequest('/src/main.ts'))!.code;
    expect(await served()).toContain('single(Service, [Db, ');

    await eventually(async () => {
      write({ 'src/service.ts': service('clock: Clock') });
      await new Promise((resolve) => setTimeout(resolve, 200));
      expect(await served()).toContain('single(Service, [Clock])');
    });
  });
});

describe("a web worker's files, under Vite", () => {
  const page = {
    ...files,
    'index.html': '<script type="module" src="/src/page.ts"></script>',
    'src/page.ts': `new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });`,
  };

  it('are expanded in a build', async () => {
    const { root, path } = project(page);
    const output = { entryFileNames: 'worker.js' };
    await vite.build({
      root,
      logLevel: 'silent',
      plugins: [forVite()],
      worker: { rolldownOptions: { output } },
    });
    expect(node(path('dist/worker.js'))).toBe('[{"name":"db"},8080]');
  });

  it('are expanded by the dev server', async () => {
    const { root } = project(page);
    const server = await vite.createServer({
      root,
      logLevel: 'silent',
      plugins: [forVite()],
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false },
    });
    onTestFinished(() => server.close());
    const [url] = /\/src\/main\.ts\?worker_file[^'"]*/.exec(
      (await server.transformRequest('/src/page.ts'))!.code,
    )!;
    expect((await server.transformRequest(url))!.code).toContain('single(Service, [Db, ');
  });
});

describe("the manual's example", () => {
  it('type-checks, and runs with its Vite configuration', async () => {
    const { root, link } = project({}, { lib: ['es2022', 'dom'] });
    cpSync(here('test/examples/inferred'), root, { recursive: true });
    link('node_modules/@quoin/compiler', here(''));
    link('node_modules/vite', here('node_modules/vite'));
    tsc('--noEmit');
    await vite.build({ root, logLevel: 'silent', build: { ssr: 'src/main.ts', outDir: 'out' } });
    expect(node('out/main.js')).toBe('Sales 5432');
  });
});

describe('auto with no plugin', () => {
  it('type-checks, and at run time says what to install', async () => {
    const { root } = project(files);
    tsc('--noEmit');
    await esbuild.build(esbuildOptions(root));
    expect(() => node('out/main.js')).toThrow('Install @quoin/compiler');
  });
});
