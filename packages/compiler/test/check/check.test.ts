import { existsSync } from 'node:fs';
import { rollup } from 'rollup';
import { describe, expect, it } from 'vitest';
import { project, quoin, type Files } from '../project';
import { umbrella } from '../../src/commands/umbrella/index';

const api = `import { all, auto, createContainer, defineModule, defineScope, factory, lazy, lazyModule, named, optional, property, Resolver, scoped, single, startupTask, supplied, token, value, within } from 'quoin';\n`;
const classes = 'export class A {} export class B {} export class C {}\n';

/** Each finding as "severity CODE file:line". */
async function findings(...args: string[]) {
  const { code, out } = await quoin('check', '--json', ...args);
  const { diagnostics = [], containers, error } = JSON.parse(out);
  // These projects are not meant for tsc, and what it would miss has tests of its own.
  const found = diagnostics
    .filter((one: any) => one.severity !== 'warning')
    .map((one: any) => `${one.severity} ${one.code} ${one.location?.file}:${one.location?.line}`);
  return { code, found, containers, text: error ?? diagnostics.map((one: any) => one.message).join('\n') };
}

/** The body starts on line 3 of src/main.ts. */
function check(body: string, more: Files = {}) {
  project({ 'src/main.ts': api + classes + body, ...more });
  return findings();
}

describe('quoin check', () => {
  it('passes a sound graph, and runs none of it', async () => {
    const result = await check(`import { writeFileSync } from 'node:fs'; writeFileSync('ran', '');
      const Session = defineScope('session'), Request = defineScope('request', { parent: Session });
      enum Tier { Hot, Cold }
      const Name = token('Name').of<string>();
      const base = defineModule('base', [single(A, [lazy(B), property('port'), optional(C), all(C)]).bind(named(A, Tier.Cold)).eager()]);
      const app = defineModule('app', [base.hiding(A), factory(B, [named(A, 1)]).onClose(() => {}), startupTask('warm', [A], () => {}),
        within(Session, [supplied(Name)]), within(Request, [scoped(C, [Name, Date])])]);
      createContainer({ modules: [app, base], external: [Date] });`);

    expect(result).toMatchObject({
      code: 0,
      found: [],
      containers: [{ location: 'src/main.ts:10:7', definitions: 5 }],
    });
    expect(existsSync('ran')).toBe(false);
  });

  it('reports a missing definition, a cycle, a wrong scope and a wrong qualifier together, each at its line', async () => {
    const { code, found, text } =
      await check(`class D {} class E {} class F {} class G {} const S = defineScope('s');
      const m = defineModule('m', [
        single(A, [token('Clock').of()]),
        single(B, [C]), single(C, [B]),
        single(D, [E]), within(S, [scoped(E)]),
        single(F, [named(G, 'replica')]), value(named(G, 'primary'), {}),
      ]);
      createContainer({ modules: [m] });`);

    expect([code, ...found.sort()]).toEqual([
      1,
      'error CYCLE src/main.ts:6',
      'error MISSING_DEFINITION src/main.ts:5',
      'error MISSING_DEFINITION src/main.ts:8',
      'error SCOPE_MISMATCH src/main.ts:7',
    ]);
    expect(text).toContain('B -> C -> B');
    expect(text).toContain('check the qualifier');
    expect((await quoin('check')).out).toMatch(/> 5 \| {9}single\(A, .*\n {4}\| {9}\^+\n/);
  });

  it('checks the three styles as one graph, and points at what a person wrote', async () => {
    project({
      'src/keys.ts': `${classes}export class D { constructor(b: B) {} } export class E { constructor(c: C, d: D) {} }`,
      'src/annotated.ts': `import { Single } from 'quoin/decorators'; import type { A, E } from './keys';\n\n@Single() export class F { constructor(a: A, e: E) {} }`,
      'src/wiring.auto.ts': `${api}import { E } from './keys';\nexport const wiring = defineModule('wiring', [\n  single(E, auto)]);`,
      'src/main.ts': `${api}import { D } from './keys'; import { defaultModule } from './quoin.generated'; import { wiring } from './wiring.generated';
        createContainer({ modules: [defaultModule, wiring, defineModule('m', [single(D, auto)])] });`,
    });
    const missing = ['src/annotated.ts:3', 'src/wiring.auto.ts:4', 'src/main.ts:3'].map(
      (at) => `error MISSING_DEFINITION ${at}`,
    );
    const stale = 'error STALE_OUTPUT undefined:undefined';

    expect((await findings()).found).toEqual([stale, stale, ...missing]);
    await quoin('generate');
    expect((await findings()).found).toEqual(missing);
  });

  it('follows a built umbrella that has its own copy of quoin, back to its source', async () => {
    const { path, link } = project({
      'lib/package.json': { name: 'lib', type: 'module', exports: './dist/index.js' },
      'lib/index.ts': `export * from 'quoin'; import { defineModule, single, startupTask, token } from 'quoin';
        export const Http = token('Http').of<object>();
        export class Api {}
        const value = () => single(Api, [Http], () => new Api());
        export const libModule = defineModule('lib', [value(), startupTask('t', [Api], () => {})]);`,
      'src/main.ts': `import { createContainer as make, defineModule, Http, libModule, value } from 'lib';
        import { createContainer } from 'quoin';
        make({ modules: [libModule] });
        createContainer({ modules: [libModule, defineModule('host', [value(Http, {})])] });`,
    });
    const [code] = umbrella({ root: path('lib'), entries: { index: 'index.ts' }, inline: ['quoin'] });
    await (await rollup(code!)).write((code!.output as object[])[0]!);
    link('node_modules/lib', path('lib'));

    const { found, text, containers } = await findings();

    expect(found).toEqual(['error MISSING_DEFINITION lib/index.ts:4']);
    expect(text).toContain('container: src/main.ts:3:9');
    expect(containers.map((one: any) => one.definitions)).toEqual([2, 3]);
  });

  it('follows functions, spreads, destructuring, maps and re-exports', async () => {
    const result = await check(
      `import * as parts from './barrel'; import { Pool } from 'pg'; import pg from 'pg';
      const { make: build, Keys } = parts;
      const options = { modules: [build({ keys: [A, B] }), ...[defineModule('m', [single(C, [A, B, Keys.Url, Pool]), single(pg.Pool)])]] };
      createContainer({ allowOverride: false, ...options });`,
      {
        'node_modules/pg/index.js': 'exports.Pool = class {};',
        'src/barrel.ts': `export * from './make'; export { default as Keys } from './make';`,
        'src/make.ts': `${api}export default class Keys { static Url = token('Url').of<string>() }
          export function make({ keys, name = 'made' }) {
            const each = keys.map((key) => single(key));
            if (!keys.length) return undefined;
            return defineModule(\`\${name}!\`, each.concat(value(Keys.Url, '')));
          }`,
      },
    );
    expect(result).toMatchObject({ code: 0, found: [], containers: [{ definitions: 5, variants: 1 }] });
  });

  it('checks each side of a run-time condition, and says under which one a problem arises', async () => {
    const { found, text, containers } = await check(`const isLive = process.env.MODE === 'live';
      const first = isLive ? [single(A, [B])] : [single(A, [C])];
      const second = process.env.MODE !== 'live' ? [] : [single(B)];
      createContainer({ modules: [defineModule('m', [...first, ...second])] });`);

    expect(found).toEqual(['error MISSING_DEFINITION src/main.ts:4']);
    expect(text).toMatch(/Nothing defines C.*when: `process.env.MODE === "live"` does not hold/s);
    expect(containers[0].variants).toBe(2);
  });

  it('checks a container that is made in a function once for each caller', async () => {
    const { found, text } = await check(
      `export const start = (host) => createContainer({ modules: [defineModule('m', [single(A, [B])]), host] });`,
      {
        'src/good.ts': `${api}import { B, start } from './main'; start(defineModule('good', [single(B)]));`,
        'src/bad.ts': `${api}import { start as go } from './main'; go(defineModule('bad', []));`,
      },
    );
    expect(found).toEqual(['error MISSING_DEFINITION src/main.ts:3']);
    expect(text).toContain('when: start is called from src/bad.ts:2');
  });

  it('lists what it cannot follow as unchecked, and fails for that only with --strict', async () => {
    const { code, found } = await check(`const extra = [single(Date)]; extra.push(single(B));
      const app = createContainer({ modules: [defineModule('m', [single(A, [B]), ...extra,
        single(C, [Resolver]),
      ]), JSON.parse(text)] });
      app.load(defineModule('late', []));
      lazyModule(() => import('./x'));`);

    expect([code, ...found.sort()]).toEqual([
      0,
      'unchecked DYNAMIC_LOOKUP src/main.ts:5',
      'unchecked LOADED_LATER src/main.ts:7',
      'unchecked LOADED_LATER src/main.ts:8',
      'unchecked MISSING_DEFINITION src/main.ts:4',
      'unchecked NOT_FOLLOWED src/main.ts:3',
      'unchecked NOT_FOLLOWED src/main.ts:6',
    ]);
    expect((await findings('--strict')).code).toBe(1);
  });

  it('does not take a list that starts empty to stay so', async () => {
    const { found } = await check('export const plugins = []; createContainer({ modules: plugins });');
    expect(found).toEqual(['unchecked NOT_FOLLOWED src/main.ts:3']);
  });

  describe('a list that already has items', () => {
    const list = `${api}export class P {} export const plugins = [single(P)];`;
    const imported = `import { plugins } from './list';`;
    const assemble = (entries = 'plugins') =>
      `createContainer({ modules: [defineModule('m', ${entries})] });`;

    it.each([
      ['another file', `${imported} plugins.push(x);`],
      ['an index', `${imported} plugins[1] = x;`],
      ['a re-export and a namespace', `import * as all from './barrel'; all.renamed.unshift(x);`],
      ['a dynamic import', `const { plugins } = await import('./list'); plugins.push(x);`],
      ['another name', `${imported} const same = flag ? [] : plugins; same.push(x);`],
      ['a function', `${imported} const add = (item, to) => to.push(item); add(x, plugins);`],
      ['an option', `${imported} function add({ to }) { to.push(x); } add({ to: plugins });`],
      ['a result', `${imported} function current() { return plugins; } current().push(x);`],
      ['this', `${imported} class R { static all = plugins; static add() { this.all.push(x); } }`],
      ['an instance', `${imported} class H { all = plugins; } new H().all.push(x);`],
      ['a constructor', `${imported} new Loader(plugins);`],
      ['code that cannot be read', `${imported} import { add } from 'absent'; add(plugins);`],
    ])('is unchecked when it may grow through %s, with the place', async (_, other) => {
      const { found, text } = await check(imported + assemble(), {
        'src/list.ts': list,
        'src/barrel.ts': `export { plugins as renamed } from './list';`,
        'src/other.ts': other,
      });
      expect(found).toEqual(['unchecked NOT_FOLLOWED src/list.ts:2']);
      expect(text).toContain('it may be changed at src/other.ts:1');
    });

    it.each([
      ['a copy', 'const own = [single(A)].concat([]); add(own);', 'own'],
      ['a member', 'const own = { one: single(A) }; add(own);', '[own.one]'],
      ['rest arguments', 'const own = (...all) => { add(all); return [...all]; };', 'own(single(A))'],
    ])('is unchecked when a function of the same file changes %s', async (_, setUp, entries) => {
      const { found } = await check(
        `function add(to) { to[key] = single(B); } ${setUp} ${assemble(entries)}`,
      );
      expect(found).toEqual(['unchecked NOT_FOLLOWED src/main.ts:3']);
    });

    it("is unchecked when a package's own file adds to it", async () => {
      const { text } = await check(`import { plugins } from 'lib'; ${assemble()}`, {
        'node_modules/lib/package.json': { name: 'lib', type: 'module', exports: './index.js' },
        'node_modules/lib/index.js': `import './more.js'; export * from './list.js';`,
        'node_modules/lib/list.js': list,
        'node_modules/lib/more.js': `import { plugins } from './list.js'; plugins.push(x);`,
      });
      expect(text).toContain('it may be changed at node_modules/lib/more.js:1');
    });

    it('is still checked when others only read it, change a copy, or get it frozen', async () => {
      const { found } = await check(
        `${imported} const frozen = Object.freeze([single(A, [B])]); unknown(frozen);
        ${assemble('[...plugins, ...frozen]')}`,
        {
          'src/list.ts': list,
          'src/other.ts': `${imported} const count = (to, from) => to.push(from.length); count([], plugins);
            const copy = [...plugins]; copy.push(x); console.log(plugins); for (const one of plugins) use(one);
            function shadow(plugins) { plugins.push(x); } type Plugins = typeof plugins;`,
        },
      );
      expect(found).toEqual(['error MISSING_DEFINITION src/main.ts:3']);
    });
  });

  describe('a broken module', () => {
    const setUp = `const bad = defineModule('bad', [single(A, [B])]), good = defineModule('good', []);
      const app = createContainer({ modules: [good] }), options = { modules: [bad] };
      function start(host) { return createContainer({ modules: [host] }); } start(good);`;
    const findingsWith = async (body: string) =>
      (
        await check(`${setUp}\n${body}`, {
          'src/other.ts': `export { createContainer as make } from 'quoin';`,
        })
      ).found;

    it.each([
      ['createContainer has another name', 'const make = createContainer; make(options);'],
      ['createContainer is re-exported under one', `import { make } from './other'; make(options);`],
      ['its function has another name', 'const go = start; go(bad);'],
      ['its function is called by another', 'const run = (task) => task(bad); run(start);'],
      [
        'a catch returns it',
        'function pick() { try { risk(); return good; } catch { return bad; } } start(pick());',
      ],
      ['a counter picks it', 'let count = 0; count++; start(count ? bad : good);'],
    ])('is found when %s', async (_, body) => {
      expect(await findingsWith(body)).toEqual(['error MISSING_DEFINITION src/main.ts:3']);
    });

    it.each([
      ['its function is a callback', '[bad].map(start);', 'NOT_FOLLOWED src/main.ts:5'],
      [
        'it is assigned to a static',
        'class R { static host = good; } R.host = bad; start(R.host);',
        'NOT_FOLLOWED src/main.ts:6',
      ],
      ['a loop loads it', 'for (const one of [bad]) app.load(one);', 'LOADED_LATER src/main.ts:6'],
      [
        'a container known only by its type loads it',
        `export const add = (to: import('quoin').Container, one) => to.load(one);`,
        'LOADED_LATER src/main.ts:6',
      ],
      ['an unload may break it', 'app.unload(good);', 'LOADED_LATER src/main.ts:6'],
    ])('does not pass in silence when %s', async (_, body, finding) => {
      expect(await findingsWith(body)).toEqual([`unchecked ${finding}`]);
    });
  });

  it('ends on endless recursion and on modules that include each other', async () => {
    const { code, text } = await check(`const loop = () => [loop(), loop()];
      const a = defineModule('a', [b]), b = defineModule('b', [a]);
      createContainer({ modules: [a, loop()] });`);
    expect(code).not.toBe(2);
    expect(text).toContain('it depends on itself');
  });

  it('tells two classes of one name apart', async () => {
    const { text } = await check(
      `import { A as Other } from './other'; createContainer({ modules: [defineModule('m', [single(A), single(B, [Other])])] });`,
      { 'src/other.ts': classes },
    );
    expect(text).toContain('two copies of a package');
  });

  it('does not pass a project in which it found no container', async () => {
    expect(await check('')).toMatchObject({
      code: 2,
      text: expect.stringContaining('Found no createContainer'),
    });
  });
});
