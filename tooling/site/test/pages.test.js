import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultsOf } from '../links.js';
import { navigation } from '../navigation.js';
import { writePages } from '../pages.js';
import { folderWith } from './folder.js';

test('links are changed to their places on the site, and a linked source file gets a page', () => {
  const root = folderWith({
    'README.md': '[manual](docs/README.md)',
    'docs/README.md': '[home](../README.md#top) `[code](as-it-is)` [web](https://example.com/a.md)',
    'docs/shop/api.md': '[route](../../app/[id].tsx) [folder](../../app/)\n\n```js\nlist[0](x);\n```\n',
    'app/[id].tsx': '// ```\n',
  });
  const site = folderWith();
  writePages(root, site);
  const read = (page) => readFileSync(join(site, page), 'utf8');

  expect(read('index.md')).toBe('[manual](./contents.md)');
  expect(read('contents.md')).toBe(
    '[home](./index.md#top) `[code](as-it-is)` [web](https://example.com/a.md)',
  );
  expect(read('shop/api.md')).toBe(
    '[route](./../source/app/_id__tsx.md) [folder](./../source/app.md)\n\n```js\nlist[0](x);\n```\n',
  );
  expect(read('source/app/_id__tsx.md')).toBe('# `app/[id].tsx`\n\n````tsx\n// ```\n````\n');
  expect(read('source/app.md')).toContain('(./app/_id__tsx.md)');
});

test('a link to a file that does not exist fails the build', () => {
  const root = folderWith({ 'README.md': '', 'docs/a.md': '[gone](../src/gone.ts)' });
  expect(() => writePages(root, folderWith())).toThrow('docs/a.md: ../src/gone.ts');
});

test('a built page is refused for a dead link, a dead anchor, or what it loads from outside', () => {
  const site = folderWith({
    'index.html': `<a href="./a/b.html#here"></a><a href="https://example.com"></a><a href="/a/b.html#gone"></a>`,
    'a/b.html': `<h2 id="here"></h2><a href="/"></a><a href="c.html"></a><img src="https://example.com/a.png">`,
  });
  expect(faultsOf(site).sort()).toEqual([
    '/a/b.html: c.html',
    '/a/b.html: https://example.com/a.png',
    '/index.html: /a/b.html#gone',
  ]);
});

test("the navigation is the table of contents, with the shop's pages apart", () => {
  const contents = '# Manual\n\n## Start\n\n- [The `a`](a.md): one\n\n## Shop\n\n- [API](shop/api.md): two\n';
  const { nav, sidebar } = navigation(contents, [{ specifier: 'quoin/react' }]);
  expect(nav.map(({ text }) => text)).toEqual(['Manual', 'API reference', 'Shop']);
  expect(sidebar).toMatchObject({
    '/': [{ text: 'Start', items: [{ text: 'The a', link: '/a.md' }] }],
    '/shop/': [{ text: 'Shop', items: [{ text: 'API', link: '/shop/api.md' }] }],
    '/reference/': [{ items: [{ link: '/reference/quoin/react.md' }] }],
  });
});
