import { testConfig } from '@quoin/config/vitest';

export default testConfig({ include: ['test/*.test.ts'], expect: { poll: { timeout: 30_000 } } });
