import { afterEach, expect, test, vi } from 'vitest';
import { createContainer, defineModule, factory, param, singleAsync, token, value } from '../../../src/index';
import {
  createInjectors,
  getQuoin,
  inject,
  injectLazy,
  startQuoin,
  stopQuoin,
} from '../../../src/features/global/index';

const Name = token('Name').of<string>();
const naming = (name: string) => ({ modules: [defineModule('name', [value(Name, name)])] });
const withCode = (code: string) => expect.objectContaining({ code });

afterEach(stopQuoin);

test('starting builds eager definitions, and stopping closes them', async () => {
  const close = vi.fn();
  const app = await startQuoin({
    modules: [defineModule('name', [singleAsync(Name, [], async () => 'a').onClose(close)])],
  });
  expect([getQuoin(), inject(Name)]).toEqual([app, 'a']);
  await stopQuoin();
  expect(close).toHaveBeenCalledOnce();
  expect(() => inject(Name)).toThrow(withCode('NOT_STARTED'));
});

test('a second start is an error, even before the first has finished, and leaves the first in place', async () => {
  const first = startQuoin(naming('first'));
  await expect(startQuoin(naming('second'))).rejects.toThrow(withCode('ALREADY_STARTED'));
  expect(getQuoin()).toBe(await first);
});

test('a failed start leaves no global container, so it can be tried again', async () => {
  const modules = [defineModule('name', [singleAsync(Name, [], () => Promise.reject(new Error('offline')))])];
  await expect(startQuoin({ modules })).rejects.toThrow('offline');
  expect(getQuoin).toThrow(withCode('NOT_STARTED'));
  await startQuoin(naming('again'));
  expect(inject(Name)).toBe('again');
});

test('injectLazy may be made before the start, passes arguments, and follows a restart', async () => {
  const name = injectLazy(Name, '!');
  for (const text of ['a', 'b']) {
    await startQuoin({
      modules: [defineModule('name', [factory(Name, [param<string>()], (end) => text + end)])],
    });
    expect(name()).toBe(`${text}!`);
    await stopQuoin();
  }
});

test("a library's private container has the same helpers, and never touches the global one", async () => {
  const own = createContainer(naming('private'));
  const library = createInjectors(() => own);
  expect(getQuoin).toThrow(withCode('NOT_STARTED'));
  await startQuoin(naming('global'));
  expect([library.inject(Name), library.injectLazy(Name)(), inject(Name)]).toEqual([
    'private',
    'private',
    'global',
  ]);
});
