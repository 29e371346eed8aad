import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { entryPoints } from '../entry-points.js';
import { errorsOf, examplesOf } from '../examples.js';
import { readReference } from '../reference.js';
import { folderWith } from './folder.js';

describe('the public API, where everything has a comment', () => {
  let project;
  beforeAll(async () => void ({ project } = await readReference()));

  test('has a page for every entry point', () => {
    expect(project.children.map(({ name }) => name)).toEqual(entryPoints.map(({ specifier }) => specifier));
  });

  test('has an example for every entry point, and for what a user starts with', () => {
    const owners = examplesOf(project).map(({ owner }) => owner);
    const first = [
      ...['token', 'named', 'single', 'factory', 'scoped', 'singleAsync', 'value', 'supplied', 'property'],
      ...['defineModule', 'defineScope', 'within', 'createContainer', 'verify', 'withScope', 'service'],
    ];
    expect(first.filter((name) => !owners.includes(`quoin.${name}`))).toEqual([]);
    const bare = entryPoints.filter(
      ({ specifier }) => !owners.some((owner) => owner.split('.')[0] === specifier),
    );
    expect(bare.map(({ specifier }) => specifier)).toEqual([]);
  });

  test('has only examples that compile under strict, as they stand', () => {
    const wrong = [
      { owner: 'no import', language: 'ts', code: `token('A');` },
      { owner: 'not strict', language: 'ts', code: 'export const same = (x) => x;' },
    ];
    expect(errorsOf([...examplesOf(project), ...wrong])).toEqual([
      "no import: Cannot find name 'token'.",
      "not strict: Parameter 'x' implicitly has an 'any' type.",
    ]);
  });
});

test('a missing comment fails the build, on an entry point, an export, a member or an inlined option', async () => {
  const folder = folderWith({
    'package.json': '{ "name": "quoin" }',
    'tsconfig.json': '{ "compilerOptions": { "lib": ["ES5"], "types": [] } }',
    'index.ts': `
      export function bare() {}
      /** @inline */
      interface Options { limit: number }
      /** Has one. */
      export function described(options: Options) {}
      /** Has one. */
      export interface Shape { size: number; grow(): void; '~phantom': true }`,
  });
  const reading = readReference({
    entries: [{ specifier: 'quoin', file: join(folder, 'index.ts') }],
    tsconfig: join(folder, 'tsconfig.json'),
  });
  const { message } = await reading.catch((error) => error);
  expect(message.match(/^\S+(?= \()/gm).sort()).toEqual([
    'quoin',
    'quoin.Shape.grow',
    'quoin.Shape.size',
    'quoin.bare',
    'quoin.described.options.__type.limit',
  ]);
});
