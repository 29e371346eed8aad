import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { testConfig } from '@quoin/config/vitest';
import { configDefaults } from 'vitest/config';

const react18 = createRequire(createRequire(import.meta.url).resolve('@quoin/react-18/package.json'));
const alias = Object.fromEntries(
  ['react', 'react-dom'].map((name) => [name, dirname(react18.resolve(`${name}/package.json`))]),
);
const compiled = join(import.meta.dirname, 'test/features/compiled/everywhere.ts');

export default testConfig({
  projects: [
    { extends: true, test: { name: 'quoin', exclude: [...configDefaults.exclude, '**/.*/**'] } },
    {
      extends: true,
      resolve: { alias: [{ find: /^quoin$/, replacement: compiled }] },
      test: {
        name: 'compiled',
        include: [
          'test/core/*.test.ts',
          'test/model/services.test.ts',
          'test/features/{tenancy,services}/*.test.ts',
        ],
      },
    },
    {
      extends: true,
      resolve: { alias },
      test: { name: 'react-18', include: ['test/hosts/react/*.test.tsx'], env: { REACT_MAJOR: '18' } },
    },
  ],
});
