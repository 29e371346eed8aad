import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function minimalUse(entry: string) {
  const contents = `
    import { defineModule, defineScope, factory, scoped, single, within } from 'quoin';
    import { createContainer } from '${entry}';
    class A {} class B {} class C {}
    const Session = defineScope('session');
    const modules = [defineModule('app', [single(A), factory(B, [A]), within(Session, [scoped(C, [B])])])];
    export default createContainer({ modules }).createScope(Session).get(C) instanceof C;`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(import.meta.dirname, '..') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0]!.text;
}

const OPTIONAL =
  /TASK_FAILED|SERVICE_FAILED|give choose|IMPORT_FAILED|Interceptor|reconfigure\(|opens\(|\beval\(|new Function|new Proxy/;
/** A word from each layer, and from the forms that a minimal use does not import. */
const OF_THE_FULL_CONTAINER =
  /INVALID_GRAPH|NOT_LOADED|CANNOT_LINK|scope-opened|AsyncResource|CLOSE_TIMED_OUT|has closed already|consumer\(\)/g;

// Each limit is today's size plus 1%.
test.each([
  { entry: 'quoin/mini', limit: 11_070, words: 0 },
  { entry: 'quoin', limit: 20_080, words: 8 },
])(
  'a minimal use of $entry works when minified, takes nothing optional, and is at most $limit bytes gzipped',
  async ({ entry, limit, words }) => {
    const text = await minimalUse(entry);
    const size = gzipSync(text, { level: 9 }).length;
    console.log(`A minimal use of ${entry} is ${size} bytes gzipped.`);

    expect((await import(`data:text/javascript,${encodeURIComponent(text)}`)).default).toBe(true);
    expect(text).not.toMatch(OPTIONAL);
    expect(new Set(text.match(OF_THE_FULL_CONTAINER)).size).toBe(words);
    expect(size).toBeLessThanOrEqual(limit);
  },
);
