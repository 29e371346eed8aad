// The `quoin` command, the bundlers' plugins and the umbrella build, on a small project.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { quoin as forEsbuild } from '@quoin/compiler/esbuild';
import { quoin as forRollup, type PluginOptions } from '@quoin/compiler/rollup';
import { umbrella, type UmbrellaOptions } from '@quoin/compiler/umbrella';
import { quoin as forVite } from '@quoin/compiler/vite';
import { quoin as forWebpack } from '@quoin/compiler/webpack';
import { build } from 'esbuild';
import { rollup, type OutputOptions } from 'rollup';

const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', lib: ['es2022'], types: [] };
const files = {
  'package.json': JSON.stringify({ name: 'small', type: 'module' }),
  'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
  'src/desk.ts': `
    import type { Property } from 'quoin';
    import { Single } from 'quoin/decorators';
    @Single()
    export class Clock {}
    export class Desk {
      constructor(readonly clock: Clock, readonly port: Property<'port', number> = 80) {}
    }`,
  'src/desks.auto.ts': `
    import { auto, defineModule, single } from 'quoin';
    import { Clock, Desk } from './desk';
    export const desks = defineModule('desks', [single(Clock), single(Desk, auto)]);`,
  'src/main.ts': `
    import { createContainer } from 'quoin';
    import { Desk } from './desk';
    import { desks } from './desks.auto';
    export const port: number = createContainer({ modules: [desks] }).get(Desk).port;`,
};
mkdirSync('small/src', { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(`small/${name}`, text);

const command = resolve('../node_modules/.bin/quoin');
function quoin(expected: number, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  assert.equal(status, expected, `quoin ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

assert.equal(
  JSON.parse(quoin(1, 'generate', '--check', '--json', '-p', 'small')).diagnostics[0].code,
  'STALE_OUTPUT',
);
const watching = spawn(command, ['generate', '--watch', '--project', 'small/tsconfig.json']);
await Promise.race([once(watching.stdout, 'data'), once(watching, 'exit')]);
watching.kill();
assert.match(readFileSync('small/src/desks.generated.ts', 'utf8'), /export const desks/);
assert.match(readFileSync('small/src/quoin.generated.ts', 'utf8'), /export const defaultModule/);

assert.equal(JSON.parse(quoin(0, 'check', '--strict', '--json', '-p', 'small')).containers[0].definitions, 2);
quoin(
  0,
  'graph',
  '-p',
  'small',
  '--container',
  'small/src/main.ts',
  '--format',
  'json',
  '--out',
  'graph.txt',
);
assert.equal(JSON.parse(readFileSync('graph.txt', 'utf8')).version, 1);
assert.deepEqual(JSON.parse(quoin(0, 'doctor', '-p', 'small', '--package', 'hono', '--json')).duplicates, []);
quoin(2, 'check', '--no-such-flag');

const plugin: PluginOptions = { project: 'small/tsconfig.json' };
const portIn = async (file: string): Promise<number> => (await import(resolve(file))).port;

await build({
  entryPoints: ['small/src/main.ts'],
  outfile: 'small/esbuild.js',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  plugins: [forEsbuild(plugin)],
});
assert.equal(await portIn('small/esbuild.js'), 80);

const options: UmbrellaOptions = {
  root: 'small',
  entries: { index: 'src/main.ts' },
  inline: ['quoin'],
  conditions: [],
  dependencies: 'check',
  plugins: [forRollup(plugin)],
};
for (const config of umbrella(options)) {
  const bundle = await rollup(config);
  for (const output of config.output as OutputOptions[]) await bundle.write(output);
}
assert.equal(await portIn('small/dist/index.js'), 80);
assert.ok(['cjs', 'd.ts', 'd.cts'].every((extension) => existsSync(`small/dist/index.${extension}`)));
quoin(0, 'doctor', '-p', 'small', '--bundle', 'small/dist');

assert.ok(forVite().name && forVite(plugin).transform);
assert.equal(typeof forWebpack(plugin).apply, 'function');
