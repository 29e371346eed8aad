import { verify, type Module } from 'quoin';
import { expect, test } from 'vitest';
import { dataModule, DeviceStorage, Http } from '../src/index';

const options = { modules: [dataModule as Module], external: [DeviceStorage, Http] };

test('the module needs nothing but storage, HTTP and an address', () => {
  expect(() => verify({ ...options, properties: { 'api.url': 'https://shop.test/' } })).not.toThrow();
  expect(() => verify({ ...options, external: [Http], properties: { 'api.url': '' } })).toThrow(
    /DeviceStorage/,
  );
});

test('an address with no scheme is refused, with an example of a good one', () => {
  expect(() => verify({ ...options, properties: { 'api.url': '192.168.1.20:3000' } })).toThrow(
    /api\.url[^]*http:\/\//,
  );
});
