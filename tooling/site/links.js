import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** The links in a built site that lead to no file or heading, and whatever its pages would load from another host. */
export function faultsOf(folder) {
  const pages = new Map(
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.html'))
      .map((file) => [`/${file.replaceAll('\\', '/')}`, readFileSync(join(folder, file), 'utf8')]),
  );

  function isSound(page, tag, link) {
    if (/^([a-z]+:|\/\/)/.test(link)) return tag === 'a' || link.startsWith('data:');
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const file = path ? posix.resolve(posix.dirname(page), path.replace(/\/$/, '/index.html')) : page;
    return anchor ? pages.get(file)?.includes(` id="${anchor}"`) : existsSync(join(folder, file));
  }

  const faults = [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<(\w+)\b[^>]*? (?:href|src)="([^"]*)"/g)]
      .filter(([, tag, link]) => !isSound(page, tag, link))
      .map(([, , link]) => `${page}: ${link}`),
  );
  return [...new Set(faults)];
}
