import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { PageName } from './pages';

let program: Buffer | undefined;

function bundle(): Buffer {
  const here = createRequire(import.meta.filename);
  const { resolve } =
    process.env.REACT_MAJOR === '18' ? createRequire(here.resolve('@quoin/react-18/package.json')) : here;
  const options = {
    entryPoints: [join(import.meta.dirname, 'render-page.tsx')],
    bundle: true,
    platform: 'node',
    jsx: 'automatic',
    conditions: ['quoin-source'],
    alias: Object.fromEntries(
      ['react', 'react-dom'].map((name) => [name, dirname(resolve(`${name}/package.json`))]),
    ),
  };
  // esbuild refuses to load under jsdom.
  const build = `process.stdout.write(require('esbuild').buildSync({ ...${JSON.stringify(options)}, write: false }).outputFiles[0].text)`;
  return execFileSync(process.execPath, ['-e', build], { cwd: import.meta.dirname, maxBuffer: 2 ** 24 });
}

/** A page as a server renders it: in another process, with no `document` and nothing shared with the test. */
export function serverHtml(name: PageName): string {
  return execFileSync(process.execPath, ['-', name], { input: (program ??= bundle()), encoding: 'utf8' });
}
