import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const dist = join(__dirname, '../dist');
const hermesMagic = 0x1f1903c103bc1fc6n;

test.each(['ios', 'android'])(
  'the export for %s is Hermes bytecode, with the shop in it and no server code',
  (platform) => {
    const { fileMetadata } = JSON.parse(readFileSync(join(dist, 'metadata.json'), 'utf8'));
    const bundle = readFileSync(join(dist, fileMetadata[platform].bundle));
    expect(bundle.readBigUInt64LE()).toBe(hermesMagic);
    expect([bundle.includes('Idempotency-Key'), bundle.includes('checkout/server')]).toEqual([true, false]);
  },
);
