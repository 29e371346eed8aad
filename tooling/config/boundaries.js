import { readdirSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { coreLayers } from './core-layers.js';

/** Test code, which may import whatever it needs. */
export const testFiles = ['**/*.test.*', '**/*.test-d.*', '**/test/**'];

const workspace = '^(quoin|@quoin/[^/]+)(/|$)';

const features = readdirSync(new URL('../../packages', import.meta.url))
  .filter((folder) => !['quoin', 'compiler', 'umbrella'].includes(folder))
  .map((folder) => `@quoin/${folder}`);

/** For each package, the workspace packages that its source may import. The last match counts. */
const allowed = {
  // A package is a feature unless it is named below, so that a new one is never without rules.
  'packages/*': ['quoin', '@quoin/data'],
  'packages/quoin': [],
  'packages/compiler': ['quoin'],
  'packages/data': ['quoin'],
  'packages/umbrella': ['quoin', ...features],
  'apps/*': ['@quoin/bookshop'],
};

const only = (names) => ({
  regex: names.length > 0 ? `^(?!(${names.join('|')})(/|$))${workspace}` : workspace,
  message: 'Imports run one way: apps -> umbrella -> features -> data -> quoin.',
});

const noNode = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: "Only quoin/node and the server adapters may import Node's modules.",
};

const restrict = (files, patterns, ignores = []) => ({
  files,
  ignores: [...testFiles, ...ignores],
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    // no-restricted-imports does not look at import().
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
        message,
      })),
    ],
    'import-x/no-relative-packages': 'error',
  },
});

const source = 'packages/quoin/src';
const { exports } = JSON.parse(readFileSync(new URL('../../packages/quoin/package.json', import.meta.url)));

/** The folders of a storey that are entry points of the package. */
const entryPoints = (storey) =>
  Object.values(exports)
    .flatMap((target) => target['quoin-source']?.match(`/${storey}/([^/]+)/index.ts$`)?.[1] ?? [])
    .join('|');

/** Refuses every path that leaves the file's folder, but for `doors`. */
const onlyThrough = (doors, message) => ({ regex: `^(?!(${doors.join('|')})$)[.][.]`, message });

const storeys = {
  'core/**': {
    regex: '^([.][.]/)+(features|hosts|index)(/|$)',
    message: 'Imports run one way: hosts -> features -> core.',
  },
  'features/**': onlyThrough(
    ['[.][.]/[.][.]/core', '[.][.]/[a-z-]+'],
    "A feature imports the core's index, and other features' indexes.",
  ),
  'hosts/**': onlyThrough(
    [
      '[.][.]/[.][.]/index',
      `[.][.]/[.][.]/features/(${entryPoints('features')})`,
      `[.][.]/(${entryPoints('hosts')}|realm|http/[a-z-]+)`,
      '[.][.]/ui/[a-z-]+',
      '[.][.]/shared',
      '[.][.]/fetch/[a-z-]+',
    ],
    'A host uses only what the package exports, and what hosts share: hosts/http, hosts/ui and hosts/realm.',
  ),
  '*.ts': { regex: '^[.]/(core/|hosts)', message: "The main entry has the core's index, and features." },
};

/** ESLint configuration that fails on any import against the direction of the workspace, or of quoin's storeys. */
export const importBoundaries = [
  ...Object.entries(allowed).map(([folder, names]) => restrict([`${folder}/src/**`], [only(names)])),
  ...Object.entries(storeys).map(([files, rule]) =>
    restrict([`${source}/${files}`], [only([]), noNode, rule]),
  ),
  restrict([`${source}/hosts/{node,next,nest,hono,express,fastify}/**`], [only([]), storeys['hosts/**']]),
  ...coreLayers,
  // The one place where hosts reach the package's plain helpers.
  restrict([`${source}/hosts/shared/index.ts`], [only([]), noNode]),
];
