import { expect, test } from 'vitest';
import { node, project, quoin, tsc } from '../project';
import { app, check } from './findings';

test("quoin/mini's container has its whole graph checked", async () => {
  app(`import { createContainer as createSmall } from 'quoin/mini';
    createSmall({ modules: [defineModule('m', [single(A, [B], () => new A())])] });`);
  expect((await check()).found).toEqual([expect.stringMatching(/^MISSING_DEFINITION 4 Nothing defines B/)]);
});

test('what providerAsync, opens, intercept and a finish hook need is checked, each at its line', async () => {
  app(`import { defineScope, intercept, onChange, opens, providerAsync, reconfigure, scoped, within } from 'quoin';
    const Job = defineScope('job'), D = token('D').of<1>(), E = token('E').of<1>(), F = token('F').of<1>();
    const app = createContainer({ modules: [defineModule('m', [
      single(A, [providerAsync(D).taking<[]>()], () => new A()),
      single(B, [opens(Job, [C, E])], () => new B()),
      intercept([F, property('level')], (instance) => instance),
      within(Job, [scoped(C, [token('G').of<1>()], () => new C()).afterFinish(() => {})]),
    ])] });
    onChange(app, () => {}); void reconfigure(app, { level: 'high' });`);
  const found = (await check()).found
    .filter((one) => !one.startsWith('CHECK_IS_OFF'))
    .map((one) => one.split('.')[0]);
  expect(found.sort()).toEqual(
    ['6 D', '7 E', '8 F', '9 G'].map((one) => `MISSING_DEFINITION ${one.replace(' ', ' Nothing defines ')}`),
  );
  expect((await quoin('settings')).out).toContain('`LEVEL`');
});

test('the graph says what an interceptor wraps, and what it only may', async () => {
  app(`import { intercept, providerAsync } from 'quoin';
    declare function isTimed(name: string): boolean;
    createContainer({ modules: [defineModule('m', [single(A), single(B), single(C, [providerAsync(A)], () => new C()),
      intercept([], (one) => one, { where: ({ name }) => name === 'A' }),
      intercept([], (one) => one, { where: ({ key, name }) => key === B && isTimed(name) }),
    ])] });`);
  expect(await check()).toMatchObject({ code: 0 });
  const arrows = (await quoin('graph')).out.match(/n\d -\.->.*/g);
  expect(arrows).toEqual([
    'n2 -.->|providerAsync| n0',
    'n3 -.->|intercepts| n0',
    'n4 -.->|may intercept| n1',
  ]);
});

test('auto gives a function that returns a promise of a key as providerAsync, and reads an interceptor', async () => {
  project(
    {
      'src/main.auto.ts': `import { auto, createContainer, defineModule, factoryAsync, intercept, param, single, type Intercepted } from 'quoin';
        declare const console: { log(text: string): void };
        export class Report { constructor(readonly title: string) {} }
        export class Log { lines: string[] = [] }
        export class Desk { constructor(readonly report: (title: string) => Promise<Report>) {} }
        const app = createContainer({ modules: [defineModule('app', [
          factoryAsync(Report, [param<string>()], async (title) => new Report(title)), single(Desk, auto), single(Log),
          intercept(auto, (instance: unknown, { name }: Intercepted, log: Log) => (log.lines.push(name), instance)),
        ])] });
        console.log((await app.get(Desk).report('Sales')).title + ' ' + app.get(Log).lines.join());`,
    },
    { outDir: 'dist', rootDir: 'src' },
  );
  expect(await quoin('generate')).toMatchObject({ code: 0 });
  expect(await check()).toMatchObject({ code: 0 });
  tsc();
  expect(node('dist/main.generated.js')).toBe('Sales Desk,Report');
});
