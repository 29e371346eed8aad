// Keeps the code in the docs equal to code that the tests run. A block follows a marker,
// `<!-- example: path/from/root.ts#region -->`; without `#region` it is the whole file. A region is shown with the
// imports from packages that it uses.
// `node tooling/docs/examples.js --write [pages]` copies the code in.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importsFor } from './imports.js';
import { pages, read, root } from './pages.js';

const BLOCK = /(?:<!-- example: (\S+) -->\s*)?^```(\w*)\n([^]*?)^```$/gm;
const isRegionMark = (line) => /^\s*\/\/ #(end)?region\b/.test(line);

/** The code that a marker points to, dedented. */
function exampleText(reference, readFile = read) {
  const [file, region] = reference.split('#');
  const source = readFile(file);
  let lines = source.trimEnd().split('\n');
  if (region) {
    const start = lines.findIndex((line) => line.trim() === `// #region ${region}`);
    let depth = 0;
    const end = lines.findIndex(
      (line, at) => at >= start && isRegionMark(line) && (depth += line.includes('#region') ? 1 : -1) === 0,
    );
    if (start < 0 || end < 0) throw new Error(`${file} has no region "${region}".`);
    lines = lines.slice(start, end);
  }
  lines = lines.filter((line) => !isRegionMark(line));
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const text = lines.map((line) => line.slice(indent)).join('\n');
  return `${region ? importsFor(text, source, file) : ''}${text.trim()}\n`;
}

/** A page with its examples as they should be, what they refer to, and the TypeScript blocks that have no marker. */
export function refresh(page, readFile = read) {
  const [references, unmarked] = [[], []];
  const text = page.replace(BLOCK, (block, reference, language, code) => {
    if (!reference && /^(tsx?|typescript)$/.test(language)) unmarked.push(code);
    if (!reference) return block;
    references.push(reference);
    return `${block.slice(0, -code.length - 3)}${exampleText(reference, readFile)}\`\`\``;
  });
  return { text, references, unmarked };
}

if (process.argv[2] === '--write') {
  const named = process.argv.slice(3);
  for (const page of named.length ? named : pages())
    writeFileSync(join(root, page), refresh(read(page)).text);
}
