import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { engines, output } from '../engines.js';

test.skipIf(!engines.node24)("the README's example runs as it is under Node's type stripping", async () => {
  const readme = readFileSync(join(import.meta.dirname, '../../../README.md'), 'utf8');
  const [, example] = /^```ts\r?\n(.*?)^```/ms.exec(readme);
  expect(await output(engines.node24, '--input-type=module-typescript', '--eval', example)).toBe(
    `Hello, reader. It is ${new Date().getFullYear()}.\n`,
  );
});
