// Copies the manual to where VitePress reads it. The pages link to each other, and to source files, by their paths in
// the repository. So each file that is linked gets a page too, and each link is changed to its place on the site.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';

const isPicture = (file) => /\.(png|jpe?g|gif|svg|webp)$/.test(file);

/** Where a file or folder of the repository is among the site's sources. */
export function placeOf(file) {
  if (file === 'README.md') return 'index.md';
  if (file === 'docs/README.md') return 'contents.md';
  if (file.startsWith('docs/') && (file.endsWith('.md') || isPicture(file)))
    return file.slice('docs/'.length);
  // VitePress gives a meaning of its own to brackets, a leading dot and `.html` in a name.
  return `source/${file.replace(/[^\w/-]/g, '_')}${isPicture(file) ? posix.extname(file) : '.md'}`;
}

const CODE_OR_LINK = /^ *(`{3,})[^]*?^ *\1$|(`+)[^\n]*?\2|(?<=\]\(|^\[[^\]\n]+\]: )(?![a-z]+:|#)([^)\s#]+)/gm;
const LANGUAGES = { ts: 'ts', mts: 'ts', cts: 'ts', js: 'js', mjs: 'js', cjs: 'js', yml: 'yaml' };

function sourcePage(file, text) {
  const extension = posix.extname(file).slice(1);
  const language =
    LANGUAGES[extension] ??
    (/^(tsx|json|yaml|sql|css|html|vue|svelte)$/.test(extension) ? extension : 'text');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `# \`${file}\`\n\n${fence}${language}\n${text.trimEnd()}\n${fence}\n`;
}

/** Writes the README, `docs/` and all that they link to, from `root` into `folder`. It throws on a link to nothing. */
export function writePages(root, folder) {
  const manual = readdirSync(join(root, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'));
  const files = new Set([
    'README.md',
    ...manual.map((file) => posix.join('docs', file.replaceAll('\\', '/'))),
  ]);
  const dead = [];

  const linkFrom = (file, target) => {
    files.add(target);
    return `./${posix.relative(posix.dirname(placeOf(file)), placeOf(target))}`;
  };

  function pageOf(file) {
    const path = join(root, file);
    if (statSync(path).isDirectory()) {
      const items = readdirSync(path, { withFileTypes: true })
        .filter(({ name }) => !/^(\.|node_modules$|dist$)/.test(name))
        .map((item) =>
          item.isFile()
            ? `- [\`${item.name}\`](${linkFrom(file, `${file}/${item.name}`)})`
            : `- \`${item.name}/\``,
        );
      return `# \`${file}/\`\n\n${items.join('\n')}\n`;
    }
    const text = readFileSync(path, 'utf8');
    if (!file.endsWith('.md')) return sourcePage(file, text);
    return text.replace(CODE_OR_LINK, (match, _fence, _ticks, link) => {
      if (!link) return match;
      const target = posix.join(posix.dirname(file), decodeURI(link)).replace(/\/$/, '');
      if (!target.startsWith('..') && existsSync(join(root, target))) return linkFrom(file, target);
      dead.push(`${file}: ${link}`);
      return match;
    });
  }

  for (const file of files) {
    const to = join(folder, placeOf(file));
    mkdirSync(dirname(to), { recursive: true });
    if (isPicture(file)) copyFileSync(join(root, file), to);
    else writeFileSync(to, pageOf(file));
  }
  if (dead.length) throw new Error(`These links lead nowhere:\n${dead.join('\n')}`);
}
