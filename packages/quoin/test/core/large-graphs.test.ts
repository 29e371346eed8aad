import { defineModule, single, value, verify, type Module } from 'quoin';
import { createContainer as createMini } from 'quoin/mini';
import { expect, test } from 'vitest';
import { containerOf, key, thrown } from './support';

const A = key('A');

test('modules nested 10,000 deep work, in both containers and in verify', () => {
  let module: Module = defineModule('bottom', [value(A, 1)]);
  for (let depth = 0; depth < 10_000; depth++) module = defineModule(`m${depth}`, [module]);
  expect([containerOf([module]).get(A), createMini({ modules: [module] }).get(A)]).toEqual([1, 1]);
  expect(verify({ modules: [module] })).toBeUndefined();
});

test('the last of 20,000 overrides of one key wins', () => {
  const overrides = Array.from({ length: 20_000 }, (_, at) => value(A, at).override());
  expect(containerOf(overrides).getAll(A)).toEqual([19_999]);
});

test('5,000 cycles give a message of bounded length, which says that there are more', () => {
  const loops = Array.from({ length: 5000 }, (_, at) => key(`K${at}`)).map((each) =>
    single(each, [each], Object),
  );
  const { message, errors } = thrown(() => containerOf(loops));
  expect(message.length).toBeLessThan(5000);
  expect(message).toMatch(/and 81 more/);
  expect((errors.at(-1) as Error).message).toBe('There are 4900 more loops.');
});
