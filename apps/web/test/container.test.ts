import { verify } from '@quoin/bookshop';
import { expect, test } from 'vitest';
import { options } from '../src/container';

test("the app's graph is whole, and is not without its platform", () => {
  expect(() => verify(options)).not.toThrow();
  expect(() => verify({ ...options, modules: options.modules.slice(0, 2) })).toThrow('Nothing defines');
});
