import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile, compilers, createProject } from './project';

test.each(Object.entries(compilers))(
  'view models, hooks, tasks, parsers and the global container keep their checks on TypeScript %s',
  (_version, compiler) => {
    const folder = createProject();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(join(import.meta.dirname, 'entry-points'), folder, { recursive: true });
    mkdirSync(join(folder, 'node_modules/@types'));
    symlinkSync(
      realpathSync(join(import.meta.dirname, '../../node_modules/@types/react')),
      join(folder, 'node_modules/@types/react'),
      'junction',
    );
    expect(compile(compiler, folder, ['cases.ts'], { emitDeclarationOnly: true })).toEqual({
      output: '',
      status: 0,
    });
  },
);
