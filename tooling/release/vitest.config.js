import { testConfig } from '@quoin/config/vitest';

// These suites install packages and build, which takes minutes on a cold, busy machine.
// They run last and often wait for the disk, so two run at once even on two cores.
export default testConfig({
  testTimeout: 600_000,
  hookTimeout: 600_000,
  maxWorkers: 2,
  include: ['test/*.test.js'],
});
