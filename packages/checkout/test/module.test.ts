import { DeviceStorage, Http } from '@quoin/data';
import { verify, type Module } from 'quoin';
import { expect, test } from 'vitest';
import { checkoutModule, RandomId } from '../src/index';

test("the module needs RandomId besides data's platform services, and nothing of home", () => {
  const options = { modules: [checkoutModule as Module], properties: { 'api.url': '' } };
  expect(() => verify({ ...options, external: [DeviceStorage, Http, RandomId] })).not.toThrow();
  expect(() => verify({ ...options, external: [DeviceStorage, Http] })).toThrow(/RandomId/);
});
