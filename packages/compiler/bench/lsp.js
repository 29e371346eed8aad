// Times the language server against a cold `quoin check` on 2,000 definitions, and reads its heap over many edits.
// node bench/lsp.js [edits]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { editor } from '../test/lsp/editor.js';

const edits = Number(process.argv[2] ?? 1000);
const command = join(import.meta.dirname, '../bin/quoin.js');
const root = realpathSync(mkdtempSync(join(tmpdir(), 'quoin-lsp-')));
const range = (length) => Array.from({ length }, (_, at) => at);
const featureOf = (file) =>
  [
    `import { defineModule, single } from 'quoin';`,
    ...range(20).map(
      (at) =>
        `export class C${file}_${at} { constructor(${at ? `readonly next: C${file}_${at - 1}` : ''}) {} }`,
    ),
    `export const m${file} = defineModule('m${file}', [`,
    ...range(20).map((at) => `  single(C${file}_${at}, [${at ? `C${file}_${at - 1}` : ''}]),`),
    ']);',
  ].join('\n');
const files = {
  'package.json': '{ "name": "app", "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'preserve', target: 'es2022', types: [] },
  }),
  ...Object.fromEntries(range(100).map((file) => [`m${file}.ts`, featureOf(file)])),
  'main.ts': `import { createContainer } from 'quoin';
${range(100)
  .map((file) => `import { m${file} } from './m${file}';`)
  .join('\n')}
createContainer({ modules: [${range(100).map((file) => `m${file}`)}] });`,
  'heap.cjs': `process.on('message', () => { gc(); process.send(process.memoryUsage().heapUsed); });`,
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
mkdirSync(join(root, 'node_modules'));
symlinkSync(
  realpathSync(join(import.meta.dirname, '../node_modules/quoin')),
  join(root, 'node_modules/quoin'),
  'junction',
);

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

const session = await editor(root, ['--expose-gc', '--require', './heap.cjs', command, 'lsp']);
try {
  const heap = async () => {
    session.server.send('heap');
    return Math.round((await once(session.server, 'message'))[0] / 2 ** 20);
  };
  /** Every other edit removes a definition, so each changes the findings. */
  const edit = async (at) => {
    const text = `${featureOf(7)}\n// ${at}`;
    const found = await session.type('m7.ts', at % 2 ? text.replace('  single(C7_0, []),', '') : text);
    if (found.some(({ code }) => code === 'MISSING_DEFINITION') !== (at % 2 === 1))
      throw new Error('The findings are wrong.');
  };
  await edit(0);
  const [cold, afterEdit, hover, heaps] = [[], [], [], []];
  for (let at = 1; at <= edits; at++) {
    afterEdit.push(await timed(() => edit(at)));
    hover.push(await timed(async () => (await session.ask('hover', 'm7.ts', 'single(C|7_5')).contents));
    if (at % Math.ceil(edits / 5) > 0) continue;
    heaps.push(await heap());
    cold.push(await timed(() => execFileSync(process.execPath, [command, 'check'], { cwd: root })));
  }
  const row = (times) => ({
    ms: Math.round(median(times)),
    ratio: (median(times) / median(cold)).toFixed(3),
  });
  console.table({
    'cold quoin check': row(cold),
    'findings after an edit': row(afterEdit),
    hover: row(hover),
  });
  console.log(`Heap in MB, at five even steps over ${edits} edits: ${heaps.join(', ')}`);
} finally {
  session.close();
  rmSync(root, { recursive: true });
}
