import { existsSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { compilerOptions, here, project, tsc } from '../project';
import { editor } from './editor';

const api = `import { auto, createContainer, decorate, defineModule, single, value, type Module } from 'quoin';\n`;
const parts = `import { token } from 'quoin';
export interface Clock { now(): number }
export const Clock = token('Clock').of<Clock>();
export class Db { rows = 0 }
export class Cart { constructor(readonly clock: Clock, readonly db: Db) {} }`;
const time = `${api}import { Clock } from './parts';\nexport const time = defineModule('time', [value(Clock, { now: () => 0 })]);`;

async function start({ root }) {
  const session = await editor(root, [here('bin/quoin.js'), 'lsp', '--stdio']);
  onTestFinished(session.close);
  return session;
}

const places = (found) =>
  found.map(({ uri, range }) => `${uri.split('/').slice(-2).join('/')}:${range.start.line + 1}`);

test('findings follow unsaved text, a syntax error adds none, and each quick fix compiles', async () => {
  const main = `${api}import { Cart, Db } from './parts';
export const shop: Module = defineModule('shop', [single(Db), single(Cart)]);
createContainer({ modules: [shop] });`;
  const created = project({ 'src/parts.ts': parts, 'src/time.ts': time, 'src/main.ts': main });
  const session = await start(created);
  let text = main;
  const codesOf = async (next) => (await session.type('src/main.ts', (text = next))).map(({ code }) => code);
  const fix = async (part, title) => {
    const { edit } = (await session.ask('codeAction', 'src/main.ts', part)).find((one) =>
      title.test(one.title),
    );
    return codesOf(
      TextDocument.applyEdits(TextDocument.create('', '', 0, text), Object.values(edit.changes)[0]),
    );
  };

  expect(await codesOf(main)).toEqual(['CHECK_IS_OFF']);
  expect(await fix('single(Cart', /^Write the deps of Cart/)).toEqual(['CHECK_IS_OFF', 'MISSING_DEFINITION']);
  const whole = text;
  expect(await codesOf(text.replace('[single(Db),', '[single(Db,'))).toEqual([
    'CHECK_IS_OFF',
    'MISSING_DEFINITION',
  ]);
  await codesOf(whole);
  expect(await fix('shop: M|odule', /ModuleOf/)).toEqual(['MISSING_DEFINITION']);
  expect(text).toContain('ModuleOf<[typeof Db, typeof Cart], [typeof Clock]>');

  await codesOf(whole);
  expect(await fix('single(Cart', /^Include time, which defines Clock/)).toEqual(['CHECK_IS_OFF']);
  expect(await fix('shop: M|odule', /ModuleOf/)).toEqual([]);
  expect(created.read('src/main.ts')).toBe(main);
  created.write({ 'src/main.ts': text });
  tsc('--noEmit');
});

test('in a monorepo, a key leads to the definition that wins in each container, and nothing is run', async () => {
  const main = (
    more,
  ) => `${api}import { Cart, Clock, Db } from '../shared/parts'; import { time } from '../shared/time';
import { writeFileSync } from 'node:fs'; writeFileSync('ran', '');
createContainer({ modules: [time, defineModule('app', [single(Db),
  single(Cart, auto),
  ${more}
])] });`;
  const web = main(`value(Clock, { now: () => 1 }).override(),\n  decorate(Clock, [], (clock) => clock),`);
  const config = { compilerOptions, include: ['.'] };
  const session = await start(
    project({
      ...Object.fromEntries(['shared', 'web', 'api'].map((name) => [`${name}/tsconfig.json`, config])),
      'shared/parts.ts': parts,
      'shared/time.ts': time,
      'web/main.ts': web,
      'api/main.ts': main(''),
    }),
  );
  await session.type('shared/parts.ts', parts);
  await session.type('web/main.ts', web);

  for (const [file, part] of [
    ['shared/parts.ts', 'clock: C|lock'],
    ['shared/parts.ts', 'const C|lock'],
  ])
    expect(places(await session.ask('implementation', file, part)).sort()).toEqual([
      'shared/time.ts:3',
      'web/main.ts:6',
    ]);
  expect(places(await session.ask('references', 'shared/parts.ts', 'class D|b')).sort()).toEqual([
    'api/main.ts:5',
    'web/main.ts:5',
  ]);
  const hover = async (part) => (await session.ask('hover', 'web/main.ts', part))?.contents.value;
  expect(await hover('value(C|lock')).toMatch(
    /Clock: value, in module "app".*\n {2}overrides Clock in module "time".*\n {2}decorated in.*\n {2}needed by Cart/,
  );
  expect(await hover('Cart, a|uto')).toBe('auto stands for [Clock, Db]');
  expect(await hover('; w|riteFileSync')).toBeUndefined();
  expect(existsSync('ran')).toBe(false);
});
