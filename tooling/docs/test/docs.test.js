import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { refresh } from '../examples.js';
import { PAGE, withGraph } from '../graph.js';
import { filesMatching, pages, read, root } from '../pages.js';

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  );

describe.each(pages())('%s', (page) => {
  test('shows only examples that are tested, as they are now (to refresh: pnpm docs:examples)', () => {
    const { text, unmarked } = refresh(read(page));
    expect(unmarked).toEqual([]);
    expect(read(page)).toBe(text);
  });

  test('links only to files and headings that exist', () => {
    const prose = read(page).replace(/^```[^]*?^```$|`[^`\n]*`/gm, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].filter(([, link]) => {
      const [path, anchor] = link.split('#');
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
    });
    expect(broken.map(([, link]) => link)).toEqual([]);
  });
});

test('a stale example is replaced, and an unmarked one is found', () => {
  const page = '<!-- example: a.ts#b -->\n\n```ts\nold\n```\n\n```ts\nloose\n```\n';
  const source =
    'before\n  // #region b\n  one\n    // #region c\n    two\n    // #endregion\n  // #endregion\nafter\n';
  expect(refresh(page, () => source)).toEqual({
    text: page.replace('old', 'one\n  two'),
    references: ['a.ts#b'],
    unmarked: ['loose\n'],
  });
});

test('a region is shown with the imports from packages that it uses, and no others', () => {
  const source = `import { a, b, type C } from 'one';\nimport d from 'two';\nimport { e } from './own';\n// #region r\nconst x: C = a(e).b;\n// #endregion\n`;
  expect(refresh('<!-- example: a.ts#r -->\n\n```ts\n```\n', () => source).text).toContain(
    "```ts\nimport { a, type C } from 'one';\n\nconst x",
  );
});

test('the table of contents lists every page of the manual', () => {
  const contents = read('docs/README.md');
  const listed = (page) => page === 'docs/README.md' || contents.includes(`(${page.slice('docs/'.length)})`);
  expect(filesMatching('docs/*.md').filter((page) => !listed(page))).toEqual([]);
});

test("quoin's examples compile under strict", () => {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', join(root, 'tooling/docs')], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test("the architecture page shows the shop's graph as it is (to refresh: pnpm docs:graph)", () => {
  expect(read(PAGE)).toBe(withGraph(read(PAGE)));
});
