import { join } from 'node:path';

const core = join(import.meta.dirname, '../../packages/quoin/src/core');

/** The folders of quoin's core, lowest first. Each may import from those before it, types too, and from itself. */
const folders = [
  'support',
  'realm',
  'types',
  'errors',
  'keys',
  'definitions',
  'modules',
  'graph',
  'plan',
  'scopes',
  'container',
  'forms',
  'layers',
];

const zones = folders.map((folder, at) => ({
  target: join(core, folder),
  from: core,
  except: folders.slice(0, at + 1),
  message: `In the core, imports run one way: ${folders.toReversed().join(' -> ')}.`,
}));

const files = ['packages/quoin/src/core/*/**'];

/** The import rules inside quoin's core. */
export const coreLayers = [
  { files, rules: { 'import-x/no-restricted-paths': ['error', { zones }] } },
  {
    // So that a new folder is never without rules.
    files,
    ignores: folders.map((folder) => `packages/quoin/src/core/${folder}/**`),
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Program', message: 'Give this folder a place in tooling/config/core-layers.js.' },
      ],
    },
  },
];
