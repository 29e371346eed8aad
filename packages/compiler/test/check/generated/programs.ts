// Writes small programs that wire a container in the ways that people do. Each is both TypeScript and JavaScript.

/** The numbers of one seed, from 0 up to 1. */
function randomOf(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** The files of one program. It reads `flag(name)`, `coin()`, `risk()`, `LEVEL` and one variable of `process.env`. */
export function programOf(seed: number): Record<string, string> {
  const random = randomOf(seed);
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)]!;
  const either = (...ways: (() => string)[]) => pick(ways)();
  const mode = `process.env.MODE_${seed}`;
  const parts: { name?: string; code: string }[] = [];
  /** Adds top-level code in which `$` is a new exported name, and returns that name. */
  const add = (code: string) => {
    const name = `n${parts.length}`;
    parts.push({ name, code: code.replaceAll('$', name) });
    return name;
  };
  const run = (code: string) => parts.push({ code });

  const input = () =>
    pick([
      ...[
        `flag('a')`,
        `flag('b')`,
        `flag('a')`,
        `flag('b')`,
        'coin()',
        'LEVEL',
        'LEVEL > 1',
        'LEVEL > 2',
        'LEVEL === 0',
      ],
      ...[
        mode,
        `${mode} === 'x'`,
        `${mode} === 'y'`,
        `${mode} !== 'x'`,
        `${mode} == null`,
        `${mode} === undefined`,
      ],
      ...[
        `(${mode} ?? 'x') === 'x'`,
        `(${mode} || 'y') === 'y'`,
        `typeof ${mode} === 'string'`,
        `${mode}?.startsWith('x')`,
      ],
      ...[
        'true',
        '0',
        '[1, 2].includes(2)',
        'new Set([1]).has(2)',
        'Math.max(1, 2) > 1',
        `'a.b'.split('.').length === 2`,
      ],
    ]);
  const named = (test: string) =>
    either(
      () => add(`export const $ = ${test};`),
      () => add(`export const $ = ${test};`),
      () => `${add(`export function $() { const on = ${test}; return on; }`)}()`,
      () => `${add(`export const $ = { on: ${test} };`)}.on`,
      () => `${add(`export const $ = (on = true) => on;`)}(${test})`,
      () => `${add(`export const $ = ({ on = false }) => on;`)}({ on: ${test} })`,
      () => `${add(`export function $() { let on = false; if (${test}) on = true; return on; }`)}()`,
      () => add(`export let $ = false; if (${test}) $ = true;`),
      () => `${add(`export const $ = { on: false }; $.on = ${test};`)}.on`,
    );
  const condition = (depth = 0): string =>
    depth > 1
      ? `(${input()})`
      : either(
          () => `(${input()})`,
          () => named(input()),
          () => named(input()),
          () => named(condition(depth + 1)),
          () => `!${condition(depth + 1)}`,
          () => `(${condition(depth + 1)} ${pick(['&&', '||'])} ${condition(depth + 1)})`,
        );
  /** A condition that is, or only looks like, another. */
  const twin = (test: string) =>
    either(
      () => test,
      () => test,
      () => test,
      () => `!!${test}`,
      () => named(test),
      () => `!${test}`,
      condition,
    );

  const when = (test: string, list: string, other = '[]') =>
    either(
      () => `(${test} ? ${list} : ${other})`,
      () => `(${test} ? ${list} : ${other})`,
      () => `(${test} && ${list} || ${other})`,
      () => `${add(`export function $() { const on = ${test}; return on ? ${list} : ${other}; }`)}()`,
      () => `${add(`export function $(on) { if (!on) return ${other}; return ${list}; }`)}(${test})`,
      () =>
        `${add(`export function $(on) { const name = 1; { const name = on; if (name) return ${list}; } return ${other}; }`)}(${test})`,
      () =>
        `${add(`export function $() { let list = ${other}; if (${test}) list = ${list}; return list; }`)}()`,
      () =>
        `${add(`export function $() { switch (!${test}) { case true: break; default: return ${list}; } return ${other}; }`)}()`,
      () => `({ true: ${list}, false: ${other} })[${test} ? 'true' : 'false']`,
      () => `({ list: ${other}, ...(${test} && { list: ${list} }) }).list`,
      () => `[${test} && ${list}, ${other}].find(Boolean)`,
      () => add(`export const $ = [...${other}]; if (${test}) $.splice(0, 9, ...${list});`),
      () =>
        `${add(`export function $() { if (${test}) { var list = ${list}; } return list ?? ${other}; }`)}()`,
      () =>
        `${add(`export function $() { try { if (!${test}) throw 0; return ${list}; } catch { return ${other}; } }`)}()`,
      () => `${add(`export function $() { if (!${test}) throw new Error('stop'); return ${list}; }`)}()`,
    );
  const carried = (list: string) =>
    either(
      () => add(`export const $ = ${list};`),
      () => add(`export const $ = Object.freeze(${list});`),
      () => `${add(`export const $ = (...all) => all;`)}(...${list})`,
      () => `${add(`export const $ = (first, second) => second;`)}(...[0].slice(LEVEL * 0), ${list}, [])`,
      () => `${add(`export class $ { static list = ${list}; }`)}.list`,
      () => add(`export const { inner: [$] } = { inner: [${list}] };`),
      () => `${list}.map((one) => one)`,
      () => `${list}.flatMap((one) => [one])`,
      () => `${list}.filter((_, at) => at < ${pick([0, 1, 9, 9])})`,
      () => `${list}.slice(${pick([0, 0, 1])})`,
      () => `[].concat(${list})`,
      () => `[[${list}]].flat(2)`,
      () => `Object.values({ list: ${list} }).flat()`,
      () =>
        `${add(`export function $(list) { const all = []; for (const one of list) all.push(one); return all; }`)}(${list})`,
      () => `${add(`export function $() { for (const list of [${list}]) return list; }`)}()`,
      () => `${add(`export function $() { try { risk(); return ${list}; } catch { return []; } }`)}()`,
      () => `${add(`export const $ = function list(n) { return n > 0 ? list(n - 1) : ${list}; };`)}(2)`,
      () => changed(add(`export const $ = [...${list}];`)),
      () => changed(add(`export const $ = [...${list}];`)),
    );
  const changed = (name: string) => {
    const change = pick(['shift()', 'pop()', 'length = 0', 'splice(0, 1)', 'slice(1)', 'concat([])']);
    const reach = either(
      () => name,
      () => add(`export const $ = ${name};`),
      () => `${add(`export const $ = () => ${name};`)}()`,
      () => `${add(`export const $ = { list: ${name} };`)}.list`,
      () => `[${name}].find(Boolean)`,
      () => `[].concat([${name}])[0]`,
      () => `(0, ${name})`,
      () => add(`export let $; $ = ${name};`),
    );
    run(
      either(
        () => `${reach}.${change};`,
        () => `${add(`export function $(list) { list.${change}; }`)}(${reach});`,
        () => `for (const list of [${reach}]) list.${change};`,
        () => `[${reach}].forEach((list) => { list.${change}; });`,
        () => `${reach}['sh' + 'ift']();`,
        () => `{ const list = ${reach}; { const list = []; list.pop(); } }`,
      ),
    );
    return name;
  };
  const maybeCarried = (list: string) => (random() < 0.25 ? carried(list) : list);

  const lists: string[] = [];
  const options: string[] = [];
  for (let count = pick([1, 1, 2]); count > 0; count--) {
    const [needed, user] = [add('export class $ {}'), add('export class $ {}')];
    const test = condition();
    const provide = () => maybeCarried(`[${pick(['single', 'factory'])}(${needed})]`);
    const use = () => maybeCarried(`[single(${user}, [${pick([needed, needed, `lazy(${needed})`])}])]`);
    const ways = [
      () => [use(), provide()],
      () => [when(test, use()), provide()],
      () => [when(test, use()), when(twin(test), provide())],
      () => [when(test, use()), when(twin(test), provide())],
      () => [use(), when(test, provide()), when(twin(test), '[]', provide())],
      () => [when(test, use()), when(twin(test), `[single(${needed})]`, `[single(${needed}, [${user}])]`)],
      () => [`[factory(${needed}).eager(${pick([test, `!!${test}`])})]`],
      () => (options.push(`allowOverride: !!${twin(test)}`), [provide(), when(test, provide())]),
    ];
    const made = pick(ways)();
    if (random() < 0.05) run(`${mode} = 'x';`);
    lists.push(...made.map((list) => (random() < 0.5 ? add(`export const $ = ${list};`) : list)));
  }
  const modules = `[${lists.map((list, at) => `defineModule('m${at}', ${list})`).join(', ')}]`;
  const make = (list: string) => `createContainer({ modules: ${list}, ${options[0] ?? ''} });`;
  run(
    either(
      () => make(modules),
      () => make(modules),
      () => `if (${condition()}) ${make(modules)}`,
      () => `${add(`export function $(modules) { ${make('modules')} }`)}(${modules});`,
      () => `if (${condition()}) ${add(`export function $() { ${make(modules)} }`)}();`,
    ),
  );

  const cuts = [0, ...[random(), random()].map((at) => Math.floor(at * parts.length)).sort((a, b) => a - b)];
  const chunks = cuts.map((from, at) => parts.slice(from, cuts[at + 1]));
  return Object.fromEntries(
    chunks.map((chunk, at) => [
      at === 2 ? 'main' : `part${at}`,
      [
        `import { createContainer, defineModule, factory, lazy, single } from 'quoin';`,
        ...chunks
          .slice(0, at)
          .map(
            (one, index) =>
              `import { ${one.flatMap(({ name }) => name ?? []).join(', ')} } from './part${index}';`,
          ),
        ...chunk.map(({ code }) => code),
      ].join('\n'),
    ]),
  );
}
