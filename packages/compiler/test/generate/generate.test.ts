import { spawn } from 'node:child_process';
import { existsSync, rmSync, statSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { here, node, project, quoin, tsc } from '../project';

const imports = `import { Factory, Module, Scoped, Single, ViewModel, type Provided } from 'quoin/decorators';\n`;
const one = { 'src/a.ts': `${imports}@Single() export class A {}` };
const index = 'src/quoin.generated.ts';
const print = 'declare const console: { log(text: string): void };';

describe('quoin generate', () => {
  it('writes every annotation as code that type-checks and runs', async () => {
    const { read } = project(
      {
        'src/keys.ts': `
          import { defineModule, defineScope, token, value } from 'quoin';
          export interface Store { kind: string }
          export const Store = token('Store').of<Store>();
          export interface Plain {}
          export const Url = token('Url').of<string>();
          export type Url = string;
          export class Outside { far = true }
          export enum Tier { Cold = 'cold' }
          export const Session = defineScope('session');
          export const urlModule = defineModule('url', [value(Url, 'db://x')]);`,
        'src/stores/all.ts': `${imports}
          import { Tier, type Plain, type Store } from '../keys.js';
          @Single({ eager: true }) export class Disk implements Store, Plain { kind = 'disk' }
          @Single({ named: Tier.Cold }) export class Tape implements Store { kind = 'tape' }
          @Factory({ binds: [] }) export default class Unbound implements Store { kind = 'unbound' }`,
        'src/stores/nested/disk.ts': `${imports}@Single() export class Disk { nested = true }`,
        'src/modules.ts': `${imports}
          import type { Named, Param } from 'quoin';
          import * as keys from './keys.js';
          export class Db { constructor(readonly url: string) {} }
          @Module({ includes: [keys.urlModule], scan: './stores/nested' }) export class DbModule {
            @Single() async db(url: keys.Url): Promise<Db> { return new Db(url) }
            @Factory() static copy(url: Param<string>): Named<Db, 'copy'> { return new Db(url) }
          }
          @Module({ includes: [DbModule], scan: ['./stores'], discover: true, name: "it's" }) export class AppModule {}`,
        'src/page.ts': `${imports}
          import type { Named, Param } from 'quoin';
          import { ViewModel as Base } from 'quoin/view-model';
          import { Session, type Outside, type Store, type Tier } from './keys.js';
          @Scoped(Session) export class Cart { constructor(readonly hot: Store, readonly cold: Named<Store, Tier.Cold>, readonly all: Store[]) {} }
          @ViewModel({ scope: Session }) export class Page extends Base<string> {
            constructor(id: Param<string>, readonly cart: Cart, readonly outside: Provided<Outside>) { super(id) }
          }`,
        'src/page.test.ts': `${imports}@Single() export class Double {}`,
        'src/main.ts': `${print}
          import { createContainer, named } from 'quoin';
          import { Outside, Session } from './keys.js';
          import { Db } from './modules.js';
          import { Page } from './page.js';
          import { discoveredModule, externalKeys } from './quoin.generated.js';
          const extensions = [{ id: 'host', resolve: () => ({ value: new Outside() }) }];
          const app = createContainer({ modules: [discoveredModule], external: externalKeys, extensions });
          await app.start();
          const { state, cart, outside } = app.createScope(Session).get(Page, 'p1');
          console.log([state, cart.hot.kind, cart.cold.kind, cart.all.length, outside.far, app.get(Db).url, app.get(named(Db, 'copy'), 'db://y').url].join());
          // @ts-expect-error The checks by tsc hold for generated modules.
          () => createContainer({ modules: [discoveredModule] });`,
      },
      { module: 'nodenext', moduleResolution: 'nodenext', rootDir: 'src', outDir: 'out', declaration: true },
    );

    expect(await quoin('generate')).toMatchObject({ code: 0 });

    tsc();
    expect(node('out/main.js')).toBe('p1,disk,tape,2,true,db://x,db://y');
    const modules = read('src/modules.generated.ts');
    expect(modules).toContain(`defineModule('db', [\n  urlModule,\n  single(DbModule, []),`);
    expect(modules).toMatch(
      /single\(Disk, \[\]\),\n]\);.*defineModule\('it\\'s'.*single\(Disk2, \[\]\).bind\(Store\).eager\(\)/s,
    );
    expect(read(index)).not.toContain('Double');
  });

  it('writes a *.auto.ts file out with its deps, so that tsc checks them', async () => {
    const { read } = project(
      {
        'src/a.ts': `export class Db { rows = 0 } export class A { constructor(readonly db: Db) {} }`,
        'src/module.auto.ts': `import { auto, defineModule, single } from 'quoin';\r\nimport { A } from './a';\r\nexport const m = defineModule('m', [single(A, auto)]);\r\n`,
        'src/main.ts': `import { createContainer } from 'quoin'; import { m } from './module.generated'; createContainer({ modules: [m] });`,
      },
      { noUnusedLocals: true },
    );
    await quoin('generate');

    expect(read('src/module.generated.ts').split('\n').slice(1)).toEqual([
      `import { Db } from './a';`,
      `import { defineModule, single } from 'quoin';`,
      `import { A } from './a';`,
      `export const m = defineModule('m', [single(A, [Db])]);`,
      '',
    ]);
    expect(() => tsc('--noEmit')).toThrow(/^src\/main.ts.*Db/s);
  });

  it('includes the discovered modules of dependencies that offer them', async () => {
    const { read } = project({
      'package.json': { name: 'app', dependencies: { mail: '1', other: '1' } },
      'node_modules/mail/package.json': { name: 'mail', quoin: { discover: true } },
      'node_modules/other/package.json': { name: 'other' },
      ...one,
    });
    await quoin('generate');
    expect(read(index)).toContain(`import { discoveredModule as discoveredModule2 } from 'mail';`);
    expect(read(index)).toContain(`[\n  discoveredModule2,\n  defaultModule,\n]`);
  });

  it('gives the same bytes in any folder and for any order of files, and then touches nothing', async () => {
    const files = {
      ...one,
      'src/b.ts': `${imports}import type { A } from './a'; @Single() export class B { constructor(a: A) {} }`,
    };
    const first = project(files);
    await quoin('generate');
    const { mtimeMs } = statSync(first.path(index));
    expect(JSON.parse((await quoin('generate', '--json')).out)).toMatchObject({
      ok: true,
      written: [],
      removed: [],
    });
    expect(statSync(first.path(index)).mtimeMs).toBe(mtimeMs);

    const second = project(files);
    second.write({
      'tsconfig.json': second
        .read('tsconfig.json')
        .replace('"include":["src"]', '"files":["src/b.ts","src/a.ts"]'),
    });
    await quoin('generate');
    expect(second.read(index)).toBe(first.read(index));
  });

  it('reads sources and tsconfig with a byte-order mark, in UTF-16 or with CRLF', async () => {
    const source = `${imports}@Single({ named: 'é' })\nexport class A {}`;
    const { read, write } = project({ 'src/a.ts': source });
    const config = read('tsconfig.json');
    await quoin('generate');
    for (const encode of [
      (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
      (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      (text: string) => Buffer.from(text, 'utf16le').swap16(),
    ]) {
      write({
        'src/a.ts': encode(source),
        'tsconfig.json': encode(config),
        [index]: read(index).replace(/\r?\n/g, '\r\n'),
      });
      expect(await quoin('generate', '--check')).toMatchObject({ code: 0 });
    }
  });

  it('refuses a name that a legacy code page has garbled', async () => {
    project({ 'src/a.ts': Buffer.from(`${imports}@Single({ named: 'café' }) export class A {}`, 'latin1') });
    expect(await quoin('generate')).toMatchObject({
      code: 1,
      out: expect.stringMatching(/a\.ts:2:18 .*Save the file as UTF-8/),
    });
  });

  it('with --check, fails on missing, outdated and leftover files and changes none', async () => {
    const { write, path } = project(one);
    expect(await quoin('generate', '--check')).toMatchObject({
      code: 1,
      out: expect.stringContaining('is missing'),
    });
    expect(existsSync(path(index))).toBe(false);

    await quoin('generate');
    write({ 'src/b.ts': `${imports}@Single() export class B {}` });
    expect(await quoin('generate', '--check')).toMatchObject({
      code: 1,
      out: expect.stringContaining('is out of date'),
    });

    write({ 'src/a.ts': '', 'src/b.ts': '', 'src/theirs.generated.ts': '// By another tool.' });
    expect(await quoin('generate', '--check')).toMatchObject({
      code: 1,
      out: expect.stringContaining('is no longer needed'),
    });
    await quoin('generate');
    expect([index, 'src/theirs.generated.ts'].map((file) => existsSync(path(file)))).toEqual([false, true]);
  });

  it('reports a syntax error and leaves earlier output intact', async () => {
    const { write, read } = project(one);
    await quoin('generate');
    const before = read(index);
    write({ 'src/a.ts': `${imports}@Single() export class B { constructor(a: ) {} }` });

    const { code, out } = await quoin('generate');

    expect([code, read(index)]).toEqual([1, before]);
    expect(out).toContain('src/a.ts:2:43 - error SYNTAX_ERROR: Type expected.');
  });

  it('never overwrites a file that it did not write', async () => {
    const { read } = project({ ...one, [index]: 'export const mine = 1;' });
    expect(await quoin('generate')).toMatchObject({
      code: 1,
      out: expect.stringContaining('OUTPUT_CONFLICT'),
    });
    expect(read(index)).toBe('export const mine = 1;');
  });

  it('reports every misuse of an annotation at once', async () => {
    const mistakes = {
      '@Single class A {}': 'Add parentheses',
      '@Single() class A {}': 'needs A as a value',
      '@Single() export abstract class A {}': 'A is abstract',
      '@Single() @Factory() export class A {}': 'takes only one',
      '@Scoped() export class A {}': 'Name the kind of scope',
      'const o = {}; @Single(o) export class A {}': 'Write the options in place',
      'function f() { @Single() class A {} }': 'at the top level of a file',
      'export class A { @Single() a(): A { return this } }': 'Put @Module() on A',
      '@Module() export class A { @Single() a(): string { return "" } }': 'Cannot infer the key of A.a',
      '@Module({ scan: "./nowhere" }) export class A {}': 'no such folder or file',
      'export class B {} @Module({ includes: [B] }) export class A {}': 'B is no @Module class',
    };
    const { write } = project(
      Object.fromEntries(Object.keys(mistakes).map((code, at) => [`src/m${at}.ts`, imports + code])),
    );
    const messages = async () =>
      JSON.parse((await quoin('generate', '--json')).out).diagnostics.map(
        (one: any) => `${one.location.file} ${one.message}`,
      );

    expect(await messages()).toEqual(
      expect.arrayContaining(
        Object.values(mistakes).map((fix, at) =>
          expect.stringMatching(`src/m${at}.ts .*${fix.replace(/[()]/g, '\\$&')}`),
        ),
      ),
    );
    write({
      'src/loop.ts': `${imports}@Module({ includes: [Y] }) export class X {} @Module({ includes: [X] }) export class Y {}`,
    });
    expect(await messages()).toContainEqual(expect.stringContaining('X -> Y -> X'));
  });

  it('with --watch, follows new, broken and removed files', async () => {
    const { write, read, path } = project(one);
    const child = spawn(process.execPath, [here('bin/quoin.js'), 'generate', '--watch']);
    onTestFinished(() => void child.kill());
    let out = '';
    child.stdout.on('data', (data) => (out += data));
    const eventually = (check: () => void) => vi.waitFor(check, { timeout: 40_000, interval: 100 });

    await eventually(() => expect(out).toContain('Up to date'));
    write({ 'src/new/b.ts': `${imports}@Single() export class B {}` });
    await eventually(() => expect(read(index)).toContain('single(B, [])'));
    write({ 'src/a.ts': 'class {{' });
    await eventually(() => expect(out).toContain('SYNTAX_ERROR'));
    rmSync(path('src/a.ts'));
    await eventually(() => expect(read(index)).not.toContain('single(A, [])'));
  });
});
