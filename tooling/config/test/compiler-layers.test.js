import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ cwd: join(import.meta.dirname, '../../..'), ignore: false });

async function broken(folder, text) {
  const filePath = `packages/compiler/src/${folder}/probe.ts`;
  const [{ messages }] = await eslint.lintText(`${text}\n`, { filePath });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

test.each([
  ['shared', '../read/project/config'],
  ['read/infer', '../evaluate/values'],
  ['read/evaluate', '../../graph/check/analyse'],
  ['graph/check', '../../commands/cli/command'],
  ['commands/migrate', '../cli/command'],
  ['commands/plugin', '../doctor/doctor'],
])('%s may not import %s, statically or dynamically', async (folder, path) => {
  for (const text of [`import '${path}';`, `await import('${path}');`])
    expect(await broken(folder, text)).toEqual(['import-x/no-restricted-paths']);
});

test('a layer may import those below it', async () => {
  expect(await broken('commands/cli', `import '../../graph/check/analyse';`)).toEqual([]);
  expect(await broken('graph/check', `import '../../read/evaluate/values';`)).toEqual([]);
});

test('a new folder must be given a place, and only a command may print', async () => {
  expect(await broken('commands/unlisted', 'export {};')).toEqual(['no-restricted-syntax']);
  expect(await broken('graph/check', 'console.log(1);')).toEqual(['no-console']);
});
