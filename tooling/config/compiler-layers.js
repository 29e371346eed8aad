import { join } from 'node:path';

const source = join(import.meta.dirname, '../../packages/compiler/src');

/** The folders of the compiler, lowest first. A folder may import from the rows above its own, and from itself. */
const rows = [
  ['shared'],
  ['read/project'],
  ['read/infer'],
  ['read/generate'],
  ['read/evaluate'],
  ['graph/check'],
  ['graph/settings'],
  ['commands/doctor', 'commands/lsp', 'commands/migrate', 'commands/plugin', 'commands/umbrella'],
  ['commands/cli'],
];

const zones = rows.flatMap((row, index) =>
  row.map((folder) => ({
    target: join(source, folder),
    from: source,
    except: [folder, ...rows.slice(0, index).flat()],
    message: 'In the compiler, imports run one way: commands -> graph -> read -> shared.',
  })),
);

const files = ['packages/compiler/src/**'];

/** The import rules of `@quoin/compiler`. */
export const compilerLayers = [
  { files, rules: { 'import-x/no-restricted-paths': ['error', { zones }] } },
  {
    // So that a new folder is never without rules.
    files,
    ignores: rows.flat().map((folder) => `packages/compiler/src/${folder}/**`),
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Program', message: 'Give this folder a row in tooling/config/compiler-layers.js.' },
      ],
    },
  },
  {
    // An editor's server owns standard output and the process, so the layers that it builds on must not touch them.
    files,
    ignores: ['packages/compiler/src/commands/**'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['stdout', 'stderr', 'exit', 'exitCode'].map((property) => ({ object: 'process', property })),
      ],
    },
  },
];
