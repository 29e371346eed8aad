import { posix } from 'node:path';
import { placeOf } from './pages.js';

/** The sections of `docs/README.md`, each with the pages that it lists, as a sidebar. */
export function sectionsOf(contents) {
  return contents
    .split(/^## /m)
    .slice(1)
    .map((section) => ({
      text: section.split('\n')[0],
      items: [...section.matchAll(/^- \[(.+?)\]\((.+?)\)/gm)].map(([, text, link]) => ({
        text: text.replaceAll('`', ''),
        link: `/${placeOf(posix.join('docs', link))}`,
      })),
    }));
}

/** The top bar and the sidebars. The shop's pages and the contributors' have a sidebar each, apart from the library's. */
export function navigation(contents, entryPoints) {
  const sections = sectionsOf(contents);
  const folderOf = ({ items }) => items[0].link.match(/^\/(shop|project)\//)?.[0];
  const apart = sections.filter(folderOf);
  const manual = sections.filter((section) => !folderOf(section));
  const reference = entryPoints.map(({ specifier }) => ({
    text: specifier,
    link: `/reference/${specifier}.md`,
  }));

  return {
    nav: [
      { text: 'Manual', link: '/contents.md', activeMatch: '^/(?!$|(reference|shop|project|source)/)' },
      { text: 'API reference', link: '/reference/index.md', activeMatch: '^/reference/' },
      ...apart.map((section) => ({
        text: section.text,
        link: section.items[0].link,
        activeMatch: `^${folderOf(section)}`,
      })),
    ],
    sidebar: {
      '/': manual,
      '/reference/': [{ text: 'API reference', link: '/reference/index.md', items: reference }],
      ...Object.fromEntries(apart.map((section) => [folderOf(section), [section]])),
    },
  };
}
