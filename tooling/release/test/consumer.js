import { readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../published.js';
import { run } from '../run.js';
import { write } from './folders.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const program = readFileSync(join(import.meta.dirname, 'programs/library.ts'), 'utf8');

/** The version of a package that quoin is tested with. */
export const versionOf = (name) =>
  JSON.parse(readFileSync(join(root, 'packages/quoin/node_modules', name, 'package.json'), 'utf8')).version;

/** The frameworks that quoin's adapters need, at the versions that the workspace tests with. */
export const peers = [
  '@nestjs/common',
  '@nestjs/core',
  '@opentelemetry/api',
  '@trpc/server',
  'express',
  'fastify',
  'hono',
  'react',
  'react-dom',
  'reflect-metadata',
  'rxjs',
  'svelte',
  'vue',
  // A peer of tRPC's, for which npm would otherwise take the newest.
  'typescript',
  '@types/express',
  '@types/node',
  '@types/react',
  '@types/react-dom',
].map((name) => `${name}@${versionOf(name)}`);

/** In a folder where they are installed, type-checks and runs a program that also loads each entry point. */
export async function expectToWork(folder, entries) {
  // Next.js is too large to install for each test. `tooling/next` installs it once.
  const next = realpathSync(join(root, 'packages/quoin/node_modules/next'));
  symlinkSync(next, join(folder, 'node_modules/next'), 'junction');

  const loads = entries.map(({ specifier }, at) => `import * as entry${at} from '${specifier}';`);
  const counts = `console.log([${entries.map((_, at) => `entry${at}`)}].filter((entry) => Object.keys(entry).length > 0).length);`;
  const source = [...loads, counts, program].join('\n');
  const options = { strict: true, target: 'es2022', types: ['node'], skipLibCheck: true };
  write(folder, {
    'program.mts': source,
    'program.cts': source,
    'node16.json': {
      compilerOptions: { ...options, module: 'node16' },
      files: ['program.mts', 'program.cts'],
    },
    'bundler.json': {
      compilerOptions: { ...options, module: 'esnext', moduleResolution: 'bundler', noEmit: true },
      files: ['program.mts'],
    },
  });
  for (const project of ['node16.json', 'bundler.json'])
    await run(folder, ['node', tsc, '--project', project]);
  for (const file of ['program.mjs', 'program.cjs']) {
    expect(await run(folder, ['node', file])).toBe(`${entries.length}\nde 899`);
  }
}
