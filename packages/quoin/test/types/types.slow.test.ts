import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { generateProject } from './generate';
import { compile, compilers, createProject, writeFiles } from './project';

const cases = join(import.meta.dirname, 'cases');
const clean = { output: '', status: 0 };

function project(): string {
  const folder = createProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** For each `error:` comment, the words that it expects and what the compiler said of the lines under it. */
function judge(source: string, output: string) {
  const expected = source
    .split('\n')
    .flatMap((text, at) =>
      text.startsWith('// error: ') ? { line: at + 1, words: text.slice(10), said: '' } : [],
    );
  const stray: string[] = [];
  for (const message of output.split(/\n(?=\S)/).filter(Boolean)) {
    const line = Number(/^refused\.ts\((\d+)/.exec(message)?.[1]);
    const owner = expected.filter((each) => each.line < line).pop();
    if (owner) owner.said += message;
    else stray.push(message);
  }
  return { expected, stray };
}

/** Compiles the cases, and expects an error for each mistake and for nothing else. */
function expectJudged(compiler: string, folder: string, options?: object): void {
  const { output } = compile(compiler, folder, ['accepted.ts', 'refused.ts'], options);
  const { expected, stray } = judge(readFileSync(join(cases, 'refused.ts'), 'utf8'), output);
  expect(stray).toEqual([]);
  expect(expected.length).toBeGreaterThan(30);
  expect(expected.filter(({ words, said }) => !said.includes(words))).toEqual([]);
}

// With skipLibCheck, a name that the compiler lacks, as those before 5.4 lack NoInfer, is `any` without a word.
test('TypeScript 5.0 makes every check too', () => {
  const folder = project();
  cpSync(cases, folder, { recursive: true });
  expectJudged('typescript-5.0', folder, { noEmit: true, declaration: false, skipLibCheck: true });
});

describe.each(Object.entries(compilers))('TypeScript %s', (_, compiler) => {
  test('what is right compiles, and each mistake is refused by name, through a built package', () => {
    const folder = project();
    cpSync(cases, folder, { recursive: true });
    // The shop is compiled first, so that the rest sees nothing but its declarations.
    expect(compile(compiler, folder, ['shop.ts'], { emitDeclarationOnly: true })).toEqual(clean);
    rmSync(join(folder, 'shop.ts'));

    expectJudged(compiler, folder);
    expect(compile(compiler, folder, ['accepted.ts'], { emitDeclarationOnly: true })).toEqual(clean);
  });

  test("a package's private classes stay out of its dependents' declarations", () => {
    const folder = project();
    writeFiles(folder, {
      'node_modules/feature/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/feature/index.ts': `
        import { defineModule, defineScope, scoped, single, token, within } from 'quoin';
        class Pool { size = 1; }
        class Cache { constructor(readonly pool: Pool) {} }
        export const Port = token('Port').of<object>();
        export const feature = defineModule('feature', [
          single(Pool).bind(Port),
          within(defineScope('request'), [scoped(Cache, [Pool])]),
        ]).hiding(Pool, Cache);`,
      'app.ts': `
        import { createContainer, defineModule } from 'quoin';
        import { feature, Port } from 'feature';
        export const module = defineModule('app', [feature]);
        export const port = createContainer({ modules: [module] }).get(Port);`,
    });
    expect(
      compile(compiler, folder, ['node_modules/feature/index.ts'], { emitDeclarationOnly: true }),
    ).toEqual(clean);
    rmSync(join(folder, 'node_modules/feature/index.ts'));
    expect(compile(compiler, folder, ['app.ts'], { emitDeclarationOnly: true })).toEqual(clean);
  });

  test('5,000 definitions compile and emit declarations, through which a missing module is still found', () => {
    const folder = project();
    const files = generateProject(5000, 100, 'quoin');
    writeFiles(folder, files);
    const emit = { emitDeclarationOnly: true, skipLibCheck: true, rootDir: 'src', outDir: 'built' };
    expect(compile(compiler, folder, ['src'], emit)).toEqual(clean);
    expect(existsSync(join(folder, 'built/app.d.ts'))).toBe(true);

    writeFiles(folder, { 'built/broken.ts': files['src/app.ts']!.replace('m50, ', '') });
    const { output } = compile(compiler, folder, ['built/broken.ts'], { noEmit: true, skipLibCheck: true });
    expect(output).toMatch(/"no definition of", C25\d\d/);
  }, 240_000);
});
