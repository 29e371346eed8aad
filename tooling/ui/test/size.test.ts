import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    external: ['vue', 'svelte', 'react'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0]!.text;
}

const gzipped = (text: string) => gzipSync(text, { level: 9 }).length;
const base = `export { createContainer } from 'quoin'; export { ViewModel, ViewModelStore } from 'quoin/view-model';`;

test.each(['vue', 'svelte'])(
  'all of quoin/%s adds at most 2.5 KB, gzipped, to a container and view models',
  async (host) => {
    const added =
      gzipped(await bundle(`${base} export * from 'quoin/${host}';`)) - gzipped(await bundle(base));
    console.log(`quoin/${host} adds ${added} bytes.`);
    expect(added).toBeLessThanOrEqual(2500);
  },
);

test.each(['react', 'vue', 'svelte'])(
  'quoin/%s on quoin/mini takes nothing of the full container',
  async (host) => {
    const entry = `quoin/${host}`;
    // <PreviewProvider> makes a test container, which is a full one.
    const names = Object.keys(await import(/* @vite-ignore */ entry)).filter(
      (name) => name !== 'PreviewProvider',
    );
    const uses = `export { ${names} } from 'quoin/${host}'; export * from 'quoin/view-model';`;
    const ofTheFull = /NOT_LOADED|WORK_OUTLASTED|Two extensions/;
    expect(await bundle(`${uses} export { createContainer } from 'quoin';`)).toMatch(ofTheFull);
    expect(await bundle(`${uses} export { createContainer } from 'quoin/mini';`)).not.toMatch(ofTheFull);
  },
);
