import { expect, test } from 'vitest';
import { app, check } from './findings';

const modules = `const data = defineModule('data', [single(C)]);
  const helpers = defineModule('helpers', [single(B, [{ c: C }])]);
  const home = defineModule('feature/home', [single(A, [B])]);
  createContainer({ modules: [data, helpers, home] });`;

test('a breach fails with its path, also through a module that has no rule', async () => {
  const { write } = app(modules, {
    'quoin.config.json': { layers: { 'feature/*': ['helpers', 'data'], data: [] } },
  });
  expect(await check()).toMatchObject({ code: 0, found: [] });

  write({ 'quoin.config.json': { layers: { 'feature/*': ['helpers'] } } });
  expect(await check()).toMatchObject({
    code: 1,
    found: [
      expect.stringMatching(
        /^LAYER_BREACH 5 Module "feature\/home" may not depend on "data"[^]*path: A -> B -> C/,
      ),
    ],
  });
  write({ 'quoin.config.json': { layers: { 'feature/*': ['helpers'], helpers: ['*'] } } });
  expect(await check()).toMatchObject({ code: 0, found: [] });
});

test('a rule that could never apply is an error', async () => {
  const { write } = app(modules, { 'quoin.config.json': { layers: { dta: [] } } });
  expect((await check()).found).toEqual([expect.stringMatching(/^UNKNOWN_LAYER .*"dta".*data, helpers/)]);
  for (const [config, message] of [
    [{ layer: {} }, 'unknown setting "layer"'],
    [{ layers: { data: 'home' } }, 'must be a list of module names'],
    ['{ "layers": ', 'is not valid JSON'],
  ] as const) {
    write({ 'quoin.config.json': config });
    expect(await check()).toMatchObject({ code: 2, error: expect.stringContaining(message) });
  }
});
