import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { testConfig } from '@quoin/config/vitest';
import { configDefaults } from 'vitest/config';

const react18 = createRequire(createRequire(import.meta.url).resolve('@quoin/react-18/package.json'));
const alias = Object.fromEntries(
  ['react', 'react-dom'].map((name) => [name, dirname(react18.resolve(`${name}/package.json`))]),
);
const compiled = join(import.meta.dirname, 'test/features/compiled/everywhere.ts');

const SLOW = '**/*.slow.test.*';
const project = (test, config) => ({ extends: true, ...config, test });
const except = (...patterns) => [...configDefaults.exclude, '**/.*/**', SLOW, ...patterns];

/** These change nothing global, so they share a process, which spares each the loading of the package. */
const PLAIN = ['test/core/*.test.ts', 'test/model/*.test.ts', 'test/features/{tenancy,services}/*.test.ts'];
const STUBS_GLOBALS = 'test/core/hints.test.ts';
const withCompiled = { resolve: { alias: [{ find: /^quoin$/, replacement: compiled }] } };

// The projects whose names start with "slow" are the slow tier.
export default testConfig({
  maxWorkers: 2,
  projects: [
    project({
      name: 'core',
      include: PLAIN,
      exclude: except(STUBS_GLOBALS),
      isolate: false,
      env: { QUOIN_MODEL_RUNS: process.env.QUOIN_MODEL_RUNS ?? '400' },
    }),
    project(
      {
        name: 'compiled',
        include: PLAIN,
        exclude: except(STUBS_GLOBALS, '**/model.test.ts'),
        isolate: false,
      },
      withCompiled,
    ),
    project({ name: 'rest', exclude: except('test/core/!(hints).test.ts', ...PLAIN.slice(1)) }),
    project({ name: 'slow', include: [SLOW, 'test/model/*.test.ts'] }),
    project({ name: 'slow-compiled', include: [STUBS_GLOBALS] }, withCompiled),
    project(
      { name: 'slow-react-18', include: ['test/hosts/react/*.test.tsx'], env: { REACT_MAJOR: '18' } },
      { resolve: { alias } },
    ),
  ],
});
