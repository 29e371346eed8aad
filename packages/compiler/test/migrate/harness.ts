import { realpathSync } from 'node:fs';
import { expect } from 'vitest';
import { here, node, project, quoin, tsc, type Files } from '../project';

const containers = [
  'inversify',
  'tsyringe',
  'awilix',
  '@nestjs/common',
  '@nestjs/config',
  '@nestjs/core',
  'awilix-manager',
  'reflect-metadata',
  '@types/node',
];

/** A project with the real containers installed. */
export function legacy(files: Files, options: object = {}) {
  const created = project(files, {
    module: 'nodenext',
    moduleResolution: 'nodenext',
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    useDefineForClassFields: false,
    noUnusedLocals: true,
    types: ['node'],
    rootDir: 'src',
    outDir: 'dist',
    ...options,
  });
  for (const name of containers)
    created.link(`node_modules/${name}`, realpathSync(here(`node_modules/${name}`)));
  return created;
}

/** Runs `quoin migrate`, and gives its figures and each finding as `file:line message`. */
export async function migrate(from: string, ...args: string[]) {
  const { code, out } = await quoin('migrate', '--from', from, '--json', ...args);
  const report = JSON.parse(out);
  const findings: string[] = (report.diagnostics ?? []).map(
    ({ location, message }: any) => `${location?.file}:${location?.line} ${message}`,
  );
  return { ...report, code, findings };
}

/** Writes objects out with their classes, and with which of them are the same object. */
const portrait = `
export function portrait(root: unknown): unknown {
  const seen = new Map<unknown, number>();
  const visit = (value: any): unknown => {
    if (typeof value === 'function') return 'function';
    if (typeof value !== 'object' || value === null) return String(value);
    if (seen.has(value)) return 'same as ' + seen.get(value);
    seen.set(value, seen.size);
    const entries = value instanceof Map ? [...value] : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
    return [value.constructor.name + ' ' + seen.get(value), ...entries.map(([name, member]) => [name, visit(member)])];
  };
  return visit(root);
}`;

/**
 * Compiles the migrated project with a script that declares `before` and `after`, which ask the old container and
 * the new one for the same things, and expects the same objects of both in each environment.
 */
export function expectSameObjects(created: ReturnType<typeof legacy>, script: string, modes = ['']) {
  created.write({
    'src/portrait.ts': portrait,
    'src/compare.ts': `import 'reflect-metadata';
      import { portrait } from './portrait.js';
      ${script}
      console.log(JSON.stringify([portrait(await before()), portrait(await after())]));`,
  });
  tsc();
  return modes.map((mode) => {
    const [before, after] = JSON.parse(node('dist/compare.js', mode));
    expect(after).toEqual(before);
    return JSON.stringify(after);
  });
}
