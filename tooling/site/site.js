// `node tooling/site/site.js` builds the site and serves it on this machine. With `--build` it only builds.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { preview } from 'vite';
import { build } from 'vitepress';
import { root } from './entry-points.js';
import { faultsOf } from './links.js';
import { writePages } from './pages.js';
import { readReference } from './reference.js';

const here = import.meta.dirname;
const [pages, dist] = [join(here, '.tmp/pages'), join(here, 'dist')];
const { values } = parseArgs({
  options: { build: { type: 'boolean' }, port: { type: 'string', default: '4173' } },
});

try {
  rmSync(pages, { recursive: true, force: true });
  writePages(root, pages);
  await (await readReference()).write(join(pages, 'reference'));
  await build(here);
  const faults = faultsOf(dist);
  if (faults.length)
    throw new Error(`These links are dead, or load from another host:\n${faults.join('\n')}`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

if (values.build) console.log(`The site is in ${dist}`);
else {
  const server = await preview({
    root: here,
    configFile: false,
    appType: 'mpa',
    preview: { host: '127.0.0.1', port: Number(values.port) },
  });
  console.log(`The manual is at ${server.resolvedUrls.local[0]}`);
}
