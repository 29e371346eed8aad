import { testConfig } from '@quoin/config/vitest';

// The files share a process, so that TypeScript is loaded and warmed up once.
export default testConfig({ isolate: false });
