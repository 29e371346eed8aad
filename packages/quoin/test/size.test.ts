import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The project's aim, which is missed: see docs/performance.md. */
const TARGET = 12_800;
/** Today's size and a little room, so that it cannot grow unnoticed. */
const CEILING = 16_400;

const minimalUse = `
  import { createContainer, defineModule, defineScope, factory, scoped, single, within } from 'quoin';
  class A {} class B {} class C {}
  const Session = defineScope('session');
  const modules = [defineModule('app', [single(A), factory(B, [A]), within(Session, [scoped(C, [B])])])];
  export default createContainer({ modules }).createScope(Session).get(C) instanceof C;`;

test('a minimal use of the built package works when minified, takes nothing optional, and stays under its ceiling', async () => {
  const { outputFiles } = await build({
    stdin: { contents: minimalUse, resolveDir: join(import.meta.dirname, '..') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const { text } = outputFiles[0]!;
  const size = gzipSync(text, { level: 9 }).length;
  console.log(
    `A minimal use is ${size} bytes gzipped. The target of ${TARGET} is ${size > TARGET ? 'MISSED' : 'met'}.`,
  );

  expect((await import(`data:text/javascript,${encodeURIComponent(text)}`)).default).toBe(true);
  expect(text).not.toMatch(
    /TASK_FAILED|SERVICE_FAILED|give choose|IMPORT_FAILED|\beval\(|new Function|new Proxy/,
  );
  expect(size).toBeLessThanOrEqual(CEILING);
});
