import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const project = mkdtempSync(join(tmpdir(), 'bookshop-'));
const installed = join(project, 'node_modules/@quoin/bookshop');
const run = (program: string, args: string[], cwd = project) =>
  execFileSync(program, args, { cwd, encoding: 'utf8' });

beforeAll(() => {
  run('pnpm', ['pack', '--out', join(project, 'bookshop.tgz')], join(import.meta.dirname, '..'));
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run('npm', ['install', './bookshop.tgz', '--prefer-offline', '--no-audit', '--no-fund']);
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test('it installs with no workspace package, and names none in its manifest, code or types', () => {
  const packages = Object.keys(JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages);
  expect(packages).toEqual(['', 'node_modules/@quoin/bookshop', 'node_modules/zod']);
  expect(readFileSync(join(installed, 'package.json'), 'utf8')).not.toMatch(
    /quoin-source|workspace:|catalog:/,
  );

  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.c?[jt]s$/.test(file),
  );
  const workspaceImport = /^(?!\s*(\*|\/\/|\/\*)).*(from |import\(|require\()['"](quoin|@quoin\/)/m;
  expect(files.length).toBeGreaterThanOrEqual(12);
  expect(files.filter((file) => workspaceImport.test(readFileSync(join(installed, file), 'utf8')))).toEqual(
    [],
  );
});

test('a program runs on it, and CommonJS can load it', () => {
  copyFileSync(join(import.meta.dirname, 'program.mjs'), join(project, 'program.mjs'));
  expect(run(process.execPath, ['program.mjs'])).toBe('899\n');
  expect(run(process.execPath, ['-p', 'require("@quoin/bookshop").bookshopModule.name'])).toBe('bookshop\n');
});

test('a host compiles against its types, but not with a platform service left out, which the error names', () => {
  const host = readFileSync(join(import.meta.dirname, 'host.mts'), 'utf8');
  const services = { storage: 'DeviceStorage', http: 'Http', ids: 'RandomId', sharing: 'Sharing' };
  writeFileSync(join(project, 'whole.mts'), host);
  for (const name of Object.keys(services))
    writeFileSync(join(project, `no-${name}.mts`), host.replace(`, ${name}`, ''));
  const compilerOptions = { strict: true, noEmit: true, module: 'node16', target: 'es2022', types: [] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const errors = spawnSync(process.execPath, [tsc], { cwd: project, encoding: 'utf8' }).stdout.split(
    /\n(?=\S)/,
  );
  expect(errors.filter((error) => !error.startsWith('no-'))).toEqual([]);
  for (const [name, key] of Object.entries(services)) {
    expect(errors.find((error) => error.startsWith(`no-${name}`))).toContain(`"no definition of", "${key}"`);
  }
});
