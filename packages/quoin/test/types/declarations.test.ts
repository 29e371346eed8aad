import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile, createProject, writeFiles } from './project';

const clean = { output: '', status: 0 };
const emit = { emitDeclarationOnly: true, skipLibCheck: true };

function project(files: Record<string, string>): string {
  const folder = createProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, files);
  return folder;
}

test.each(['typescript-5.0', 'typescript-7'])(
  '%s exports a module, a container and a scope whose classes are not exported',
  (compiler) => {
    const folder = project({
      'app.ts': `
        import { createContainer, defineModule, defineScope, factory, param, scoped, single, within } from 'quoin';
        import { viewModel, ViewModel } from 'quoin/view-model';
        class Pool { private size = 1; }
        class Cache { constructor(readonly pool: Pool) {} }
        class Query { constructor(readonly text: string) {} }
        class Screen extends ViewModel<number> { constructor() { super(0); } }
        const Request = defineScope('request');
        export const module = defineModule('app', [
          single(Pool), factory(Query, [param<string>()]), viewModel(Screen), within(Request, [scoped(Cache, [Pool])]),
        ]);
        export const app = createContainer({ modules: [module] });
        export const scope = app.createScope(Request);`,
    });
    expect(compile(compiler, folder, ['app.ts'], emit)).toEqual(clean);
  },
);

// No declaration can name a class that a package's `exports` hide, so the package must keep it out of its type.
test("a class that its package does not export stops no dependent's declarations once it is private", () => {
  const folder = project({
    'node_modules/feature/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/feature/pool.d.ts': 'export declare class Pool { size: number }',
    'node_modules/feature/index.ts': `
      import { defineModule, single } from 'quoin';
      import { Pool } from './pool.js';
      export class Books { constructor(readonly pool: Pool) {} }
      export const open = defineModule('open', [single(Pool), single(Books, [Pool])]);
      export const closed = defineModule('closed', [single(Pool).private(), single(Books, [Pool])]);`,
    'app.ts': `
      import { defineModule } from 'quoin';
      import { closed, open } from 'feature';
      export const named = defineModule('app', [closed]);
      export const unnamed = defineModule('app', [open]);`,
  });
  expect(compile('typescript-7', folder, ['node_modules/feature/index.ts'], emit)).toEqual(clean);
  rmSync(join(folder, 'node_modules/feature/index.ts'));
  const { output } = compile('typescript-7', folder, ['app.ts'], emit);
  expect(output.trim().split('\n')).toEqual([expect.stringMatching(/'unnamed' cannot be named/)]);
});
