import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { node, project } from '../project';
import { check } from './findings';

const setUp = `import { createContainer, defineModule, defineScope, factory, lazy, optional, scoped, scopedAsync, supplied, token, within, withScope, type Scope } from 'quoin';
const Job = defineScope('job'), User = token('User').of<string>(), Tx = token('Tx').of<object>();
class Orders {} class Greeter {} class Later {} class Shy {}
const app = createContainer({ logLevel: 'silent', modules: [defineModule('app', [within(Job, [
  supplied(User), scopedAsync(Tx, [], async () => ({})), scoped(Orders, [Tx]), factory(Greeter, [User]), scoped(Later, [lazy(Tx), lazy(User)]), scoped(Shy, [optional(User)]),
])])] });\n`;

test.each([
  ['await withScope(app, Job, (scope) => scope.get(Orders));', 'NOT_SETTLED'],
  [
    'await withScope(app, Job, async (scope) => { scope.get(Orders); await scope.getAsync(Tx); });',
    'NOT_SETTLED',
  ],
  [
    'const place = (s) => s.getOptional(Orders); await withScope(app, Job, (scope) => place(scope));',
    'NOT_SETTLED',
  ],
  ['const scope = app.createScope(Job); scope.get(Tx);', 'NOT_SETTLED'],
  [
    'const route = (request: { scope: Scope }) => request.scope.get(Orders); route({ scope: app.createScope(Job) });',
    'NOT_SETTLED',
  ],
  ['await withScope(app, Job, (scope) => scope.getAsync(Greeter));', 'NOT_SUPPLIED'],
  [
    'function job(scope) { scope.get(User); } await withScope(app, Job, job, { supply: [] });',
    'NOT_SUPPLIED',
  ],
  ['await withScope(app, Job, (scope) => scope.getAsync(Orders));', undefined],
  [
    'await withScope(app, Job, async (scope) => { await scope.getAsync(Tx); scope.get(Orders); });',
    undefined,
  ],
  [
    'await withScope(app, Job, async (scope) => { const use = () => scope.get(Orders); await scope.getAsync(Tx); use(); });',
    undefined,
  ],
  [
    'await withScope(app, Job, async (scope) => { for (const key of [Tx]) await scope.getAsync(key); scope.get(Orders); });',
    undefined,
  ],
  [
    'const request: { scope: Scope } = { scope: app.createScope(Job) }; await request.scope.getAsync(Tx); request.scope.get(Orders);',
    undefined,
  ],
  ['await withScope(app, Job, (scope) => [scope.get(Later), scope.get(Shy)]);', undefined],
  [`await withScope(app, Job, (scope) => scope.get(Greeter), { supply: [[User, 'ann']] });`, undefined],
  [`await withScope(app, Job, (scope) => { scope.supply(User, 'ann'); scope.get(Greeter); });`, undefined],
  [
    `await withScope(app, Job, (scope) => { [scope].forEach((s) => s.supply(User, 'ann')); scope.get(Greeter); });`,
    undefined,
  ],
  [
    `await withScope(app, Job, (scope) => scope.get(Greeter), { around: (scope, job) => (scope.supply(User, 'ann'), job()) });`,
    undefined,
  ],
])('the command and a run agree on `%s`', async (body, code) => {
  project({ 'src/main.ts': `${setUp}try { ${body} } catch (error) { console.log(error.code); }` });
  buildSync({ entryPoints: ['src/main.ts'], outfile: 'main.js', absWorkingDir: process.cwd() });
  expect(node('main.js')).toBe(code ?? '');
  const found = (await check()).found.filter((one) => !one.startsWith('CHECK_IS_OFF'));
  expect(found.map((one) => one.split(' ', 2).join(' '))).toEqual(code ? [`${code} 7`] : []);
});
