// A CommonJS program.
import assert from 'node:assert/strict';
import * as quoin from 'quoin';
import * as testing from 'quoin/testing';

export const Port = quoin.token('Port').of<number>();
export const ports = quoin.defineModule('ports', [quoin.value(Port, 80)]);

assert.equal(quoin.createContainer({ modules: [ports] }).get(Port), 80);
assert.equal(
  testing.createTestContainer({ modules: [ports], overrides: [quoin.value(Port, 0)] }).get(Port),
  0,
);
