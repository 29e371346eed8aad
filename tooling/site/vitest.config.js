import { testConfig } from '@quoin/config/vitest';

// TypeDoc and VitePress take minutes on a busy machine.
export default testConfig({ testTimeout: 300_000, hookTimeout: 600_000 });
