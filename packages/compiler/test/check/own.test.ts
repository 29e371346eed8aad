import { expect, test } from 'vitest';
import { project, quoin } from '../project';
import { app, check } from './findings';

test("a project's code is not taken for Quoin's, whatever its folders are called", async () => {
  project({
    'src/quoin/src/core/lists.ts': 'export function single(list: unknown[]) { list.shift(); }',
    'src/main.ts': `import { createContainer, defineModule, single } from 'quoin';
      import { single as dropFirst } from './quoin/src/core/lists';
      class A {} class B {}
      const entries = [single(A), single(B, [A])];
      dropFirst(entries);
      createContainer({ modules: [defineModule('app', entries)] });`,
  });
  expect(await check()).toMatchObject({
    code: 1,
    found: expect.arrayContaining([expect.stringMatching(/^NOT_FOLLOWED 4/)]),
  });
});

test("tenancy's own look-ups are not unchecked, and a tenant property has its default", async () => {
  app(`import { within } from 'quoin'; import { perTenantAsync, tenantProperty, TenantScope } from 'quoin/tenancy';
    const Seats = token('Seats').of<number>();
    createContainer({ modules: [tenantProperty(Seats, 'seats', { default: 5, parse: asInteger() }), defineModule('m', [single(B), within(TenantScope, [perTenantAsync(A, B as never, {})])])] });`);
  expect((await check()).found.filter((one) => !one.startsWith('CHECK_IS_OFF'))).toEqual([]);
  expect((await quoin('settings')).out).toMatch(/`seats`.*a whole number.*`5`.*Seats/);
  expect((await quoin('graph', '--format', 'json')).out).not.toMatch(/node_modules|quoin\/(src|dist)/);
});

test("what cannot be followed inside one of Quoin's functions is placed at the project's call", async () => {
  app(`import { tenantProperty } from 'quoin/tenancy'; import { viewModel } from 'quoin/view-model';
    declare function deps(): never;
    createContainer({ modules: [tenantProperty(A, deps()), defineModule('m', [viewModel(B as never, deps())])] });`);
  const { out } = await quoin('check', '--json');
  const files = JSON.parse(out).diagnostics.map((one: any) => one.location.file);
  expect([...new Set(files)]).toEqual(['src/main.ts']);
});

test('two tokens of one name are both named, when one is missing and the other is defined', async () => {
  app(
    `import { Clock as Theirs } from './other';
    const Clock = token('Clock').of<B>();
    createContainer({ modules: [defineModule('m', [value(Theirs, new B()), single(A, [Clock], () => new A())])] });`,
    { 'src/other.ts': `import { token } from 'quoin'; export const Clock = token('Clock').of<object>();` },
  );
  expect((await check()).found).toEqual([
    expect.stringMatching(/2 keys are named Clock.*src\/other.ts:1:53, src\/main.ts:4:19/),
  ]);
});

test('an error under conditions that may never hold together is unchecked', async () => {
  app(`declare const size: number;
    const users = size > 2 ? [single(A, [B], () => new A())] : [];
    createContainer({ modules: [defineModule('m', [...users, ...(size > 1 ? [single(B)] : [])])] });`);
  expect(await quoin('check')).toMatchObject({
    code: 0,
    out: expect.stringMatching(/unchecked MISSING_DEFINITION[^]*cannot be told/),
  });
  expect(await check()).toMatchObject({ code: 1 });
});
