// How the time to make a container, or to close one, grows with each thing that a graph may have many of.
import { spawnSync } from 'node:child_process';
import { writeProgram } from './race';
import { median, rounded } from './statistics';

/** Each is a function of a count, which defines a graph and returns what is to be timed. */
const KINDS: Readonly<Record<string, string>> = {
  overrides: `make([...keys.map(one), ...keys.map((key) => one(key).override())])`,
  'overrides of bound keys': `make([...keys.map((key) => one(fresh()).bind(key)), ...keys.map((key) => one(key).override())])`,
  'overrides of one key': `make(keys.map(() => one(keys[0]).override()))`,
  decorators: `make([...keys.map(one), ...keys.map((key) => q.decorate(key, [], same))])`,
  'modules with private parts': `make(keys.map((key) => q.defineModule('m', [one(keys[0]).private(), q.decorate(keys[0], [], same), q.single(fresh(), [keys[0]], same)])))`,
  'scope kinds': `make(keys.map((key) => q.within(q.defineScope('kind'), [q.scoped(key, [], same)])))`,
  'branches of one choose': `make([q.choose('p', Object.fromEntries(keys.map((key, at) => ['b' + at, q.defineModule('m', [one(key)])])), { default: 'b0' })], q.verify)`,
  chooses: `make(keys.map((key, at) => q.choose('p' + at, { a: q.defineModule('a', [one(key)]), b: q.defineModule('b', [one(key)]) }, { default: 'a' })))`,
  'reported cycles': `make(keys.flatMap((key) => { const other = fresh(); return [q.single(key, [other], same), q.single(other, [key], same)]; }), (options) => assert.throws(() => q.createContainer(options), /CYCLE/))`,
  'singles closed, with a lazy in a loop': `(() => {
    const app = make(keys.map((key, at) => q.single(key, at ? [keys[at - 1], keys[at >> 1]] : [q.lazy(keys.at(-1))], same).onClose(same)))();
    keys.forEach((key) => app.get(key));
    return () => app.close();
  })()`,
};

const program = (kind: string): string => `
  import assert from 'node:assert/strict';
  import * as q from 'quoin';
  const fresh = () => q.token('K').of(), same = (x) => x, one = (key) => q.single(key, [], same);
  const make = (entries, check = q.createContainer) => () => check({ modules: [q.defineModule('app', entries)], logLevel: 'error' });
  async function time(count) {
    const keys = Array.from({ length: count }, fresh);
    const run = ${kind};
    gc();
    const start = performance.now();
    await run();
    return performance.now() - start;
  }
  const times = { 300: [], 3000: [] };
  for (let turn = 0; turn < 12; turn++) for (const count of [300, 3000]) times[count].push(await time(count));
  console.log(Math.min(...times[3000]) / Math.min(...times[300]));`;

/** A request scope of 50 definitions with close hooks: its time with one `lazy` in a loop, over its time without. */
const LAZY_REQUEST = `
  import * as q from 'quoin';
  async function time(withLazy) {
    const keys = Array.from({ length: 50 }, () => q.token('K').of()), Request = q.defineScope('request');
    const depsOf = (at) => (at ? [keys[at - 1], keys[at >> 1]] : withLazy ? [q.lazy(keys[49])] : []);
    const definitions = keys.map((key, at) => q.scoped(key, depsOf(at), Object).onClose(Object));
    const app = q.createContainer({ modules: [q.defineModule('app', [q.within(Request, definitions)])] });
    const start = performance.now();
    for (let count = 0; count < 2000; count++) {
      const scope = app.createScope(Request);
      scope.get(keys[49]);
      await scope.close();
    }
    return performance.now() - start;
  }
  const times = { true: [], false: [] };
  for (let turn = 0; turn < 8; turn++) for (const withLazy of [true, false]) times[withLazy].push(await time(withLazy));
  console.log(Math.min(...times.true) / Math.min(...times.false));`;

export function measureGrowth(rounds: number): string[] {
  const programs = Object.entries(KINDS).map(([name, kind]) => [
    `3,000 ÷ 300 ${name} (target: at most 15)`,
    program(kind),
  ]);
  programs.push(['a request of 50 definitions, with a lazy in a loop ÷ without', LAZY_REQUEST]);
  return programs.map(([name = '', source = '']) => {
    const file = writeProgram(`growth ${name}`, source);
    const ratios = Array.from({ length: rounds }, () => {
      const run = spawnSync(process.execPath, ['--expose-gc', file], { encoding: 'utf8' });
      if (run.status !== 0) throw new Error(`"${name}" failed:\n${run.stderr}`);
      return Number(run.stdout);
    });
    return `${name}: ${rounded(median(ratios))}`;
  });
}
