import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { generateProject } from './generate';
import { compile, compilers, createProject, writeFiles } from './project';

const modules = Array.from({ length: 15 }, (_, at) => `m${at}`);

const prelude = `
  import { createContainer, defineModule, defineScope, scoped, single, singleAsync, token, value, verify, within } from 'quoin';
  ${modules.map((name) => `import { ${name} } from './${name}';`).join(' ')}
  import { C1, C2 } from './m0';
  import { C299 } from './m14';
  import { Request } from './request';
  interface Clock { now(): number }
  const Clock = token('Clock').of<Clock>();
  const Options = token('Options').of<{ host: string; port: number }>();
  class Report { constructor(readonly first: C1, readonly second: C2) {} }
  class Invoice { constructor(readonly deps: { books: C1; clock: Clock; extra?: C2 }) {} }
  class Stranger { stranger = true; }
  const base = defineModule('base', [${modules}]);
  const time = value(Clock, Date);`;

/** A program whose module has `entries`, and which then uses `key` as if all were well. */
const using = (entries: string, key: string) => `
  const app = createContainer({ modules: [base, defineModule('mine', [${entries}])] });
  app.get(${key});
  app.createScope(Request).get(${key});`;

const sound = `const app = createContainer({ modules: [base] });`;

/** Each mistake, and the words with which its one error must begin. */
const mistakes: Record<string, [program: string, ...words: string[]]> = {
  missing: [
    using(`single(Stranger, [Clock], () => new Stranger())`, 'Stranger') + 'app.get(Clock);',
    '["no definition of", "Clock"]',
  ],
  several: [
    `verify({ modules: [base, defineModule('mine', [single(C1, [Clock, Stranger, Report, Options], () => null!)])] });`,
    ...['no definition of', '"Clock"', 'Stranger', 'Report', '"Options"'],
  ],
  narrower: [
    using(`single(Clock, [C299], () => Date)`, 'Clock'),
    '[C299, "is defined only within", "request"]',
  ],
  swapped: [
    using(`single(Report, [C2, C1])`, 'Report'),
    '[Report, "takes", C1, "at", 0, "but deps has", C2]',
  ],
  'too-few': [using(`single(Report, [C1])`, 'Report'), '[Report, "takes", 2, "arguments, but deps has", 1]'],
  'no-deps': [using(`single(Report)`, 'Report'), '[Report, "takes", 2, "arguments, but deps has", 0]'],
  'too-many': [
    using(`single(Report, [C1, C2, C2])`, 'Report'),
    '[Report, "takes", 2, "arguments, but deps has", 3]',
  ],
  'swapped-for-create': [
    using(`single(Clock, [C2, C1], (a: C1, b: C2) => Date)`, 'Clock'),
    '["Clock", "takes", C1, "at", 0, "but deps has", C2]',
  ],
  'swapped-for-async': [
    using(`singleAsync(Clock, [C2, C1], async (a: C1, b: C2) => Date)`, 'Clock'),
    '["Clock", "takes", C1, "at", 0, "but deps has", C2]',
  ],
  'wrong-member': [
    using(`time, single(Invoice, [{ books: C2, clock: Clock }])`, 'Invoice'),
    '[Invoice, "takes", C1, "at", "books", "but deps has", C2]',
  ],
  'missing-member': [
    using(`single(Invoice, [{ books: C1 }])`, 'Invoice'),
    '[Invoice, "needs the member", "clock"]',
  ],
  'extra-member': [
    using(`time, single(Invoice, [{ books: C1, clock: Clock, extras: C2 }])`, 'Invoice'),
    '[Invoice, "takes no member", "extras"]',
  ],
  'extra-member-for-create': [
    using(`single(Clock, [{ books: C1, more: C2 }], (deps: { books: C1 }) => Date)`, 'Clock'),
    '["Clock", "takes no member", "more"]',
  ],
  async: [using(`single(Clock, [], async () => Date)`, 'Clock'), '["Clock", "has an async create'],
  'async-with-deps': [
    using(`single(Clock, [C1], async (books) => Date)`, 'Clock'),
    '["Clock", "has an async create',
  ],
  'unknown-class': [`${sound} app.get(Stranger).stranger;`, '["no definition of", Stranger]'],
  'unknown-token': [`${sound} app.get(Clock).now();`, '["no definition of", "Clock"]'],
  'unknown-long-token': [`${sound} app.get(Options).port;`, '["no definition of", "Options"]'],
  'wrong-parent': [
    `${sound} const Step = defineScope('step', { parent: Request }); app.createScope(Step).get(C1);`,
    '["step", "must be opened under", "request"]',
  ],
};

test.each(Object.entries(compilers))(
  'on TypeScript %s, each mistake among 300 definitions is one error, with its reason and key in the first 200 characters',
  (_, compiler) => {
    const folder = createProject();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFiles(folder, generateProject(300, modules.length, 'quoin'));
    for (const [name, [program]] of Object.entries(mistakes)) {
      writeFiles(folder, { [`src/${name}.ts`]: prelude + program });
    }

    const errors = compile(compiler, folder, ['src'], { noEmit: true, skipLibCheck: true }).output.split(
      /\n(?=\S)/,
    );
    const faults = Object.entries(mistakes).flatMap(([name, [, ...words]]) => {
      const said = errors.filter((error) => error.startsWith(`src/${name}.ts(`));
      const start = said[0]?.replace(/^.*?error TS\d+: /, '').slice(0, 200) ?? '';
      return said.length === 1 && words.every((word) => start.includes(word)) ? [] : { name, said };
    });
    expect(faults).toEqual([]);
    expect(errors).toHaveLength(Object.keys(mistakes).length);
  },
);
