import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
// The root's ESLint, which is the one that `pnpm lint` runs.
import { ESLint } from 'eslint';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');
const eslint = new ESLint({ cwd: root, ignore: false });

/** The rules that the workspace's own configuration finds broken, were this text in that file. */
async function broken(filePath, text) {
  const [{ messages }] = await eslint.lintText(`${text}\n`, { filePath });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

test.each([
  ['packages/quoin', '@quoin/data'],
  ['packages/data', '@quoin/home'],
  ['packages/home', '@quoin/checkout'],
  ['packages/checkout', '@quoin/home/server'],
  ['packages/home', '@quoin/bookshop'],
  ['packages/not-listed', '@quoin/home'],
  ['apps/web', '@quoin/data'],
  ['apps/native', 'quoin/react'],
])('%s may not import %s, statically or dynamically', async (folder, name) => {
  const file = `${folder}/src/probe.ts`;
  expect(await broken(file, `import '${name}';`)).toEqual(['no-restricted-imports']);
  expect(await broken(file, `await import('${name}');`)).toEqual(['no-restricted-syntax']);
});

test('a relative path is no way into another package', async () => {
  expect(await broken('packages/home/src/probe.ts', `import '../../checkout/src/index';`)).toEqual([
    'import-x/no-relative-packages',
  ]);
});

test.each(['node:fs', 'fs', 'fs/promises'])('the container may not import %s', async (name) => {
  const file = 'packages/quoin/src/core/probe.ts';
  expect(await broken(file, `import '${name}';`)).toEqual(['no-restricted-imports']);
  expect(await broken(file, `await import('${name}');`)).toEqual(['no-restricted-syntax']);
});

test.each([
  ['packages/home/src', '@quoin/data'],
  ['packages/not-listed/src', 'quoin/view-model'],
  ['packages/umbrella/src', '@quoin/checkout/server'],
  ['apps/web/src', '@quoin/bookshop/react'],
  ['packages/quoin/src/hosts/node', 'node:fs'],
])('%s may import %s', async (folder, name) => {
  expect(await broken(`${folder}/probe.ts`, `import '${name}';`)).toEqual([]);
});

test.each([
  ['core/graph', '../../features/tenancy'],
  ['core/graph', '../../../index'],
  ['core', '../hosts/react'],
  ['features/tenancy', '../../core/types/ids'],
  ['features/tenancy', '../../hosts/node'],
  ['features/tenancy', '../../index'],
  ['features/tenancy', '../view-model/store'],
  ['hosts/hono', '../../core'],
  ['hosts/hono', '../../core/types/container'],
  ['hosts/hono', '../../features/tenancy/resolvers'],
  ['hosts/hono', '../../features/startup'],
  ['hosts/hono', '../express/request-scope'],
  ['hosts/react', 'node:fs'],
  ['.', './core/keys/keys'],
])("in quoin's source, %s may not import %s", async (folder, name) => {
  const file = join('packages/quoin/src', folder, 'probe.ts');
  expect(await broken(file, `import '${name}';`)).toEqual(['no-restricted-imports']);
  expect(await broken(file, `await import('${name}');`)).toEqual(['no-restricted-syntax']);
});

test.each([
  ['features/tenancy', '../../core'],
  ['hosts/hono', '../../index'],
  ['hosts/hono', '../../features/tenancy'],
  ['hosts/hono', '../http/visit'],
])("in quoin's source, %s may import %s", async (folder, name) => {
  expect(await broken(`packages/quoin/src/${folder}/probe.ts`, `import '${name}';`)).toEqual([]);
});

test.each([
  ['definitions', '../graph/node', 'GraphNode'],
  ['types', '../definitions/definition', 'Spec'],
  ['graph', '../plan/recipe', 'Recipe'],
  ['scopes', '../forms/all', 'AllDependency'],
  ['scopes', '../layers/links/links', 'Links'],
  ['container', '../layers/changes/changes', 'Changes'],
])("in quoin's core, %s may not import %s, not even a type", async (folder, path, name) => {
  const text = `export type { ${name} } from '${path}';`;
  expect(await broken(`packages/quoin/src/core/${folder}/probe.ts`, text)).toEqual([
    'import-x/no-restricted-paths',
  ]);
});

test("a folder of quoin's core must have a place in the order", async () => {
  expect(await broken('packages/quoin/src/core/new/probe.ts', 'export {};')).toEqual([
    'no-restricted-syntax',
  ]);
});

test("every test is in its package's test folder", () => {
  const files = execFileSync('git', ['ls-files', '*.test.*'], { cwd: root, encoding: 'utf8' })
    .trim()
    .split('\n');
  expect(files.length).toBeGreaterThan(50);
  expect(files.filter((file) => !/^\w+\/[\w-]+\/test\//.test(file))).toEqual([]);
});

test('two files may not import each other', async () => {
  const scratch = join(import.meta.dirname, '.tmp');
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, 'cycle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const first = `export { b } from './b';\nexport const a = 1;`;
  writeFileSync(join(folder, 'a.ts'), first);
  writeFileSync(join(folder, 'b.ts'), `import { a } from './a';\nexport const b = () => a;`);

  expect(await broken(join(folder, 'a.ts'), first)).toEqual(['import-x/no-cycle']);
});
