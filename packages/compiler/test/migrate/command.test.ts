import { existsSync, readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { here, quoin } from '../project';
import { legacy, migrate } from './harness';

const setup = `import { asValue, createContainer } from 'awilix';
export const container = createContainer().register({ port: asValue(80) });`;
const light = { types: [] };

test('it changes no existing file, and replaces its own only with --force', async () => {
  const app = legacy({ 'src/setup.ts': setup, '.prettierrc': { semi: false } }, light);
  expect(await migrate('awilix', '--dry-run')).toMatchObject({ code: 0, converted: 1, written: [] });
  expect(existsSync(app.path('src/wiring'))).toBe(false);

  app.write({ 'src/wiring/tokens.ts': '// mine' });
  expect(await migrate('awilix')).toMatchObject({
    code: 2,
    error: expect.stringMatching(/wiring\/tokens.ts[^]*--force/),
  });
  expect(app.read('src/wiring/tokens.ts')).toBe('// mine');
  expect(existsSync(app.path('src/wiring/container.ts'))).toBe(false);

  expect(await migrate('awilix', '--force')).toMatchObject({
    code: 0,
    keys: [{ from: 'port', to: 'tokens.port' }],
  });
  expect(app.read('src/wiring/tokens.ts')).toContain('import { token } from "quoin"\n');
  expect(app.read('src/setup.ts')).toBe(setup);
});

test('--force never replaces a file that the wiring was read from', async () => {
  const app = legacy({ 'src/container.ts': setup }, light);
  expect(await migrate('awilix', '--force', '--out', 'src')).toMatchObject({
    code: 2,
    error: expect.stringMatching(/src\/container.ts.*--out/),
  });
  expect(app.read('src/container.ts')).toBe(setup);
});

test('a project that cannot be migrated is told why, and gets no file', async () => {
  const app = legacy({ 'src/setup.ts': setup }, light);
  expect((await quoin('migrate')).err).toContain('--from takes inversify, tsyringe, nest, awilix');
  expect((await migrate('inversify')).error).toMatch(/imports inversify.*Try --from awilix/);

  app.write({ 'src/setup.ts': `${setup}\nconst broken = (;` });
  expect(await migrate('awilix')).toMatchObject({
    code: 1,
    findings: ['src/setup.ts:3 Expression expected.'],
  });
  app.write({ 'src/setup.ts': `import { port } from './gone.js';\n${setup.replace('80', 'port')}` });
  expect(await migrate('awilix')).toMatchObject({
    code: 1,
    findings: [expect.stringContaining("Cannot find module './gone.js'")],
  });
  app.write({ 'src/setup.ts': `${setup}\nexport const port: number = '80';` });
  expect((await migrate('awilix', '--dry-run')).findings).toEqual([
    expect.stringMatching(/:3 The project does not compile/),
  ]);

  app.write({ 'src/setup.ts': setup, 'node_modules/typescript/package.json': { version: '4.3.5' } });
  expect((await migrate('awilix', '--dry-run')).findings).toEqual([
    expect.stringMatching(/TypeScript 4.3.5.*Move to 5.0/),
  ]);

  rmSync(app.path('node_modules/awilix'));
  expect((await migrate('awilix')).error).toContain('awilix is not installed');
  rmSync(app.path('tsconfig.json'));
  expect((await migrate('awilix')).error).toContain('reads TypeScript projects');
  expect(existsSync(app.path('src/wiring'))).toBe(false);
});

test("the manual's example is what the command writes", async () => {
  const example = (name: string) => readFileSync(here(`test/examples/legacy/${name}`), 'utf8');
  const files = { 'src/setup.ts': example('setup.ts'), 'src/shop.ts': example('shop.ts') };
  const options = { ...light, module: 'preserve', moduleResolution: 'bundler' };
  const app = legacy({ ...files, '.prettierrc': { singleQuote: true, printWidth: 110 } }, options);
  expect(await migrate('awilix')).toMatchObject({ code: 0, findings: [] });
  for (const name of ['wiring/app.module.ts', 'wiring/tokens.ts', 'wiring/container.ts'])
    expect(app.read(`src/${name}`)).toBe(example(name));
});
