import { single, type Definition, type IdOf, type Key, type NoInfer, type ValueOf } from '../../core';

/** Makes one mock function, as `vi.fn`, `jest.fn` and `sinon.stub` do. */
export type MockProvider = () => unknown;

/** What promises, JSON, matchers and printers look for on any object. A mock must not seem to have them. */
const PROBES = new Set(['then', 'toJSON', 'asymmetricMatch', '$$typeof', 'nodeType', 'tagName']);

function createMock(key: Key, provider: MockProvider, members: object): object {
  const prototype = typeof key === 'function' ? (key.prototype as object) : Object.prototype;
  const made = Object.create(prototype, Object.getOwnPropertyDescriptors(members)) as object;
  // An interface or an abstract class has no members at run time, so only a Proxy can learn their names.
  return new Proxy(made, {
    get(target, name, receiver): unknown {
      if (typeof name === 'symbol' && !Object.hasOwn(target, name)) return undefined;
      if (!Object.hasOwn(target, name) && !(name in Object.prototype) && !PROBES.has(name as string)) {
        Object.defineProperty(target, name, {
          value: provider(),
          writable: true,
          configurable: true,
          enumerable: true,
        });
      }
      return Reflect.get(target, name, receiver);
    },
  });
}

/**
 * Defines `key` as an object whose methods are all mock functions from `provider`. Each container gets a new
 * one. Put fields, or methods of your own, in `members`. No code of the real class runs.
 *
 * @example
 * ```ts
 * import { token } from 'quoin';
 * import { mock } from 'quoin/testing';
 * import { vi } from 'vitest';
 *
 * const Mailer = token('Mailer').of<{ send(to: string): void }>();
 * const overrides = [mock(Mailer, vi.fn)];
 * ```
 */
export function mock<K extends Key>(
  key: K,
  provider: MockProvider,
  members: Partial<NoInfer<ValueOf<K>>> = {},
): Definition<ValueOf<K>, IdOf<K>, never, 'outside within()'> {
  return single(key as Key, [], () => createMock(key, provider, members)) as never;
}
