import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { published } from '../published.js';
import { run } from '../run.js';
import { faultsOf, pack } from '../tarball.js';
import { expectToWork, peers, versionOf } from './consumer.js';
import { folderWith, npmInstall, write } from './folders.js';
import { compilePrograms, digestOf, failingPrograms, goneFrom, releases } from './guard.js';

const projects = { npm: folderWith(undefined, afterAll), pnpm: folderWith(undefined, afterAll) };
let tarballs;

beforeAll(async () => {
  tarballs = await Promise.all(published.map((one) => pack(one.folder, projects.npm)));
  await Promise.all([
    run(projects.npm, [...npmInstall, ...tarballs, ...peers]),
    run(projects.pnpm, ['pnpm', 'add', '--prefer-offline', ...tarballs, ...peers]),
  ]);
});

test.each(['npm', 'pnpm'])(
  'the tarballs install with %s, and every entry point and the command work',
  async (installer) => {
    const folder = projects[installer];

    for (const { name } of published) {
      const installed = join(folder, 'node_modules', name);
      expect(readdirSync(installed)).toEqual(expect.arrayContaining(['LICENSE', 'README.md', 'dist']));
      expect(readFileSync(join(installed, 'package.json'), 'utf8')).not.toMatch(
        /quoin-source|workspace:|catalog:/,
      );
    }
    await expectToWork(
      folder,
      published.flatMap(({ entries }) => entries),
    );

    write(folder, {
      'tsconfig.json': { compilerOptions: { module: 'node16', types: [] }, files: ['program.mts'] },
    });
    const quoin = join(folder, 'node_modules/.bin/quoin');
    await expect(run(folder, [quoin, 'check'])).rejects.toThrow(
      /Nothing defines Prices.*1 problem, 0 unchecked/s,
    );
    expect(await run(folder, [quoin, 'doctor'])).toContain('Found 0');
  },
);

test('npm installs quoin in a project that has Express 4 and Fastify 4', async () => {
  const dependencies = { express: versionOf('express-4'), fastify: versionOf('fastify-4') };
  const folder = folderWith({ 'package.json': { private: true, dependencies } });
  await run(folder, [...npmInstall, '--strict-peer-deps', tarballs[0]]);

  const installed = JSON.parse(await run(folder, ['npm', 'ls', '--json'])).dependencies;
  expect(installed).toMatchObject({
    express: { version: expect.stringMatching(/^4\./) },
    fastify: { version: expect.stringMatching(/^4\./) },
    quoin: {},
  });
});

describe('what was released', () => {
  const project = projects.npm;

  /** Changes a file of an installed package, until the test ends. */
  function damage(file, change) {
    const path = join(project, 'node_modules', file);
    const text = readFileSync(path, 'utf8');
    onTestFinished(() => writeFileSync(path, text));
    writeFileSync(path, change(text));
  }

  test('is recorded in folders that nobody has edited since', () => {
    expect(Object.fromEntries(releases.map((release) => [release, digestOf(release)]))).toEqual({
      '2ad187c': 'c16c572e226169ab',
      daaf214: '29275810f8cf95d1',
    });
  });

  test('is all still there: entry points, exports, members, commands and flags', async () => {
    expect(await goneFrom(project)).toEqual([]);
  });

  test.each(releases)('still compiles and runs the programs written for %s', async (release) => {
    const instantiations = await compilePrograms(project, release);
    expect(await failingPrograms(project, release)).toEqual([]);
    // They take about half of this. A recursive type that tsc unrolls costs more on a single line.
    expect(instantiations).toBeLessThan(700_000);
  });

  test('is missed when an entry point, a type, a value or a flag goes', async () => {
    damage('quoin/package.json', (text) => text.replace('"./otel"', '"./telemetry"'));
    damage('quoin/dist/graph.d.ts', (text) => text.replaceAll('GraphEdge', 'Edge'));
    damage('quoin/dist/global.cjs', (text) => text.replace('exports.stopQuoin =', 'exports.stop ='));
    const compiler = readdirSync(join(project, 'node_modules/@quoin/compiler/dist'), { recursive: true });
    for (const file of compiler.filter((name) => name.endsWith('.js')))
      damage(`@quoin/compiler/dist/${file}`, (text) => text.replace('strict: { about', 'exact: { about'));

    expect(await goneFrom(project)).toEqual(
      expect.arrayContaining([
        'quoin/otel: entry point',
        'quoin/graph: type GraphEdge',
        'quoin/global: value stopQuoin, by require',
        'command: quoin check --strict',
      ]),
    );
  });

  test('stops compiling when a signature accepts less', async () => {
    damage('quoin/dist/graph.d.ts', (text) => text.replace('key: Key | string', 'key: string'));
    await expect(compilePrograms(project, '2ad187c')).rejects.toThrow(/tools\.mts.*not assignable/);
  });
});

test('the checks before publishing find a missing file and types of the wrong format', async () => {
  const exports = { '.': { types: './index.d.ts', default: './index.cjs' }, './gone': './gone.js' };
  const folder = folderWith({
    'package.json': { name: 'faulty', version: '1.0.0', type: 'module', exports },
    'index.d.ts': 'export declare const a: 1;',
    'index.cjs': 'exports.a = 1;',
  });
  const faults = (await faultsOf(await pack(folder, folder))).join('\n');
  expect(faults).toMatch(/publint: .*gone\.js/);
  expect(faults).toMatch(/attw: .*FalseESM/s);
});
