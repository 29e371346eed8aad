import { cpSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile, compilers, createProject } from './project';

test.each(Object.entries(compilers))(
  'tenancy and the server adapters keep their checks on TypeScript %s',
  { timeout: 180_000 },
  (_version, compiler) => {
    const folder = createProject();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(join(import.meta.dirname, 'servers'), folder, { recursive: true });
    for (const name of ['@trpc', '@types', 'express', 'fastify', 'hono']) {
      const installed = realpathSync(join(import.meta.dirname, '../../node_modules', name));
      symlinkSync(installed, join(folder, 'node_modules', name), 'junction');
    }
    const options = { emitDeclarationOnly: true, skipLibCheck: true, types: ['node'] };
    expect(compile(compiler, folder, ['cases.ts'], options)).toEqual({ output: '', status: 0 });
  },
);
