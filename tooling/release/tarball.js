import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { published, root } from './published.js';
import { run } from './run.js';

/** Packs a built package into a folder, as publishing would, and gives the tarball's path. */
export async function pack(folder, into) {
  const tarball = join(into, `${basename(folder)}.tgz`);
  await run(folder, ['pnpm', 'pack', '--out', tarball]);
  return tarball;
}

/** What publint and attw hold against a tarball, on any of its entry points. */
export async function faultsOf(tarball) {
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
  const faults = messages.map((message) => `publint: ${formatMessage(message, pkg, { color: false })}`);
  // The profile leaves out only TypeScript's node10 resolution, which cannot read `exports`.
  const attw = [
    join(import.meta.dirname, 'node_modules/.bin/attw'),
    tarball,
    '--profile=node16',
    '--no-definitely-typed',
  ];
  await run(import.meta.dirname, attw).catch((error) => faults.push(`attw: ${error.message}`));
  return faults;
}

if (process.argv[1] === import.meta.filename) {
  for (const { folder } of published) console.log(await pack(folder, join(root, 'tarballs')));
  const vsix = join(root, 'tarballs/quoin.vsix');
  await run(join(root, 'tooling/vscode'), ['pnpm', 'run', 'vsix', '--out', vsix]);
  console.log(vsix);
}
