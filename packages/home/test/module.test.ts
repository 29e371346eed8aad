import { DeviceStorage, Http } from '@quoin/data';
import { verify, type Module } from 'quoin';
import { expect, test } from 'vitest';
import { homeModule, Sharing } from '../src/index';

test("the module needs Sharing besides data's platform services, and nothing of checkout", () => {
  const options = { modules: [homeModule as Module], properties: { 'api.url': '' } };
  expect(() => verify({ ...options, external: [DeviceStorage, Http, Sharing] })).not.toThrow();
  expect(() => verify({ ...options, external: [DeviceStorage, Http] })).toThrow(/Sharing/);
});
