import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { entryPoints, root } from '../entry-points.js';
import { navigation } from '../navigation.js';

/** Hands each Mermaid block to the component that draws it, and keeps Vue from reading `{{ }}` in inline code. */
function repositoryMarkdown({ renderer: { rules } }) {
  const { fence, code_inline: code } = rules;
  rules.fence = (tokens, at, ...rest) =>
    tokens[at].info.trim() === 'mermaid'
      ? `<MermaidPicture source="${encodeURIComponent(tokens[at].content)}" />`
      : fence(tokens, at, ...rest);
  rules.code_inline = (...args) => code(...args).replace('<code', '<code v-pre');
}

export default defineConfig({
  title: 'Quoin',
  description: 'Dependency injection for TypeScript, with a graph that the compiler checks.',
  srcDir: '.tmp/pages',
  cacheDir: '.tmp/cache',
  outDir: 'dist',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // links.js checks the built pages, with their anchors and their navigation, which this check does not see.
  ignoreDeadLinks: true,
  markdown: {
    // Anchors are made as in the repository, so that one link works in both places.
    anchor: { slugify: (title) => slug(title) },
    // Only the reference sets attributes. In the manual, braces are text.
    attrs: { leftDelimiter: '%{', rightDelimiter: '}%' },
    languageAlias: { env: 'dotenv' },
    config: repositoryMarkdown,
  },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    ...navigation(readFileSync(join(root, 'docs/README.md'), 'utf8'), entryPoints),
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        _render: (text, env, md) => (env.relativePath.startsWith('source/') ? '' : md.render(text, env)),
      },
    },
  },
});
