import { expect, test } from 'vitest';
import { filesMatching, read } from '../pages.js';

/** Names in capitals that are not Quoin's codes, but those of Node, Rollup, tRPC and the containers that are migrated. */
const OTHERS = [
  ...['ENOENT', 'SIGINT', 'SIGTERM', 'ERR_SERVER_NOT_RUNNING'],
  ...['MODULE_LEVEL_DIRECTIVE', 'NAMESPACE_CONFLICT', 'UNRESOLVED_IMPORT'],
  ...['CLASSIC', 'PROXY', 'DEFAULT', 'REQUEST', 'SCOPED', 'SINGLETON', 'TRANSIENT'],
  ...[
    'BAD_REQUEST',
    'UNAUTHORIZED',
    'FORBIDDEN',
    'NOT_FOUND',
    'INTERNAL_SERVER_ERROR',
    'SERVICE_UNAVAILABLE',
  ],
];

const codes = new Set(
  filesMatching('packages/quoin/src/*.ts', 'packages/quoin/src/*.tsx', 'packages/compiler/src/*.ts')
    .flatMap((file) => read(file).match(/(?<=')([A-Z]+(_[A-Z]+)+|[A-Z]{5,})(?=')/g) ?? [])
    .filter((name) => !OTHERS.includes(name)),
);

const entries = [...read('docs/errors.md').matchAll(/^### (.*)\n([^]*?)(?=^#|(?![^]))/gm)];

test('each code in the source has one heading on the errors page, and the page has no other', () => {
  expect(codes).toContain('MISSING_DEFINITION');
  expect(entries.map(([, title]) => title).sort()).toEqual([...codes].map((code) => `\`${code}\``).sort());
});

test('each code has a cause and a fix, in sentences', () => {
  const whole = /^\n\*\*Cause:\*\* [^]{15,}\.\n\n\*\*Fix:\*\* [^]{15,}\.\n+$/;
  expect(entries.filter(([, , text]) => !whole.test(text)).map(([, title]) => title)).toEqual([]);
});
