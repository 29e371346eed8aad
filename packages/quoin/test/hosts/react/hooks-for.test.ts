import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile, compilers, createProject } from '../../types/project';

test.each(Object.entries({ '5.0': 'typescript-5.0', ...compilers }))(
  'checked hooks refuse a missing key and wrong arguments on TypeScript %s',
  (version, compiler) => {
    const folder = createProject();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(join(import.meta.dirname, 'types'), folder, { recursive: true });
    const types = 'node_modules/@types';
    mkdirSync(join(folder, types));
    const react = realpathSync(join(import.meta.dirname, '../../..', types, 'react'));
    symlinkSync(react, join(folder, types, 'react'), 'junction');

    // The hooks can be exported too, but not on 5.0, which cannot name a container's type in a declaration.
    const emit = version === '5.0' ? { noEmit: true, declaration: false } : { emitDeclarationOnly: true };
    const result = compile(compiler, folder, ['cases.ts'], { ...emit, skipLibCheck: true });
    expect(result).toEqual({ output: '', status: 0 });
  },
);
