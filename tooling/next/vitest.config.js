import { testConfig } from '@quoin/config/vitest';

// The set-up installs packages and builds, which takes minutes on a cold, busy machine.
export default testConfig({
  testTimeout: 300_000,
  hookTimeout: 600_000,
  expect: { poll: { timeout: 120_000 } },
});
