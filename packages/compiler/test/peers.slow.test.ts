import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compilerOptions, folder, here } from './project';

const script = `
  import { readFileSync, writeFileSync } from 'node:fs';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { quoin } from '@quoin/compiler/vite';
  import * as vite from 'vite';
  const config = () => ({ logLevel: 'silent', plugins: [quoin()] });
  await vite.build({ ...config(), worker: { rollupOptions: { output: { entryFileNames: 'worker.js' } } } });
  await import('./dist/worker.js');

  const server = await vite.createServer({ ...config(), optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false } });
  const deps = async () => /single\\(Till, (.*?\\])/.exec((await server.transformRequest('/src/worker.ts')).code)[1];
  console.log(await deps());
  const edited = readFileSync('src/parts.ts', 'utf8').replace('readonly db: Db', '');
  for (let tries = 0; tries < 50 && (await deps()) !== '[]'; tries++) {
    writeFileSync('src/parts.ts', edited);
    await sleep(200);
  }
  console.log(await deps(), vite.version.split('.')[0]);
  await server.close();`;

test.each(['5', '6', '7'])(
  'npm installs the compiler beside Vite %s and Vitest 3, and the plugin works there',
  (major) => {
    const { root } = folder({
      'package.json': { name: 'app', type: 'module', private: true },
      'tsconfig.json': { compilerOptions, include: ['src'] },
      'index.html': '<script type="module" src="/src/page.ts"></script>',
      'src/page.ts': `new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });`,
      'src/parts.ts': `export class Db { name = 'db' } export class Till { constructor(readonly db: Db) {} }`,
      'src/worker.ts': `import { auto, createContainer, defineModule, single } from 'quoin';
        import { Db, Till } from './parts';
        console.log(createContainer({ modules: [defineModule('app', [single(Db), single(Till, auto)])] }).get(Till).db.name);`,
      'try.js': script,
    });
    const run = (cwd: string, command: string, ...args: string[]) =>
      execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
    for (const name of ['.', '../quoin']) run(here(name), 'pnpm', 'pack', '--pack-destination', root);
    const tarballs = readdirSync(root).filter((name) => name.endsWith('.tgz'));
    const flags = ['--strict-peer-deps', '--no-audit', '--no-fund'];
    run(
      root,
      'npm',
      'install',
      ...flags,
      ...tarballs.map((name) => `./${name}`),
      `vite@${major}`,
      'vitest@3',
    );

    expect(run(root, process.execPath, 'try.js').trim().split('\n')).toEqual(['db', '[Db]', `[] ${major}`]);
  },
  300_000,
);
