import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { QuoinError } from '../../index';

/** How to read a file of properties. */
export interface FileOptions {
  /** If the file does not exist, returns no properties and does not throw. */
  readonly optional?: boolean;
  /** The encoding of a file that is neither UTF-8 nor UTF-16, such as `windows-1252`. */
  readonly encoding?: string;
}

/** Refuses the file at a line. `problem` must not quote the line: it may hold a secret. */
export type Refuse = (line: number, problem: string) => never;

/** The number of the line on which the text after `before` starts. */
export function lineAfter(before: string): number {
  return before.split(/\r\n|\r|\n/).length;
}

/** The encoding that the bytes themselves show, by a byte-order mark or the zeros of UTF-16. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array, encoding: string, refuse: Refuse): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Streaming avoids a short cut in some releases of Node that reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    return refuse(
      lineAfter(lossy.slice(0, lossy.indexOf('\uFFFD'))),
      `this is not ${encoding} text. Save the file as UTF-8, or pass its encoding, as in { encoding: 'windows-1252' }`,
    );
  }
}

function readBytes(file: string, optional: boolean): Uint8Array | undefined {
  try {
    return readFileSync(file);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' && optional) return undefined;
    const why = code === 'ENOENT' ? 'it does not exist. Create it, or pass { optional: true }' : code;
    throw new QuoinError('UNREADABLE_FILE', `Cannot read ${file}: ${why}.`, { cause });
  }
}

/** Reads a file however it was saved, and hands `parse` clean text whose lines end in `\n`. */
export function parseTextFile<Value>(
  path: string | URL,
  { optional = false, encoding = 'utf-8' }: FileOptions,
  parse: (text: string, refuse: Refuse) => Iterable<readonly [string, Value]>,
): Record<string, Value> {
  const file = typeof path === 'string' ? path : fileURLToPath(path);
  const refuse: Refuse = (line, problem) => {
    throw new QuoinError('MALFORMED_FILE', `${file}:${line}: ${problem}.`);
  };
  const bytes = readBytes(file, optional);
  if (!bytes) return {};
  const text = decode(bytes, markedEncoding(bytes) ?? encoding, refuse)
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    // Files joined with `cat` carry a byte-order mark at each seam, and DOS ends one with Ctrl-Z.
    .replace(/^\uFEFF+/gm, '')
    // eslint-disable-next-line no-control-regex
    .replace(/\x1A$/, '');
  if (text.includes('\0')) {
    refuse(
      lineAfter(text.slice(0, text.indexOf('\0'))),
      'this is not UTF-8 or UTF-16 text. Save the file as UTF-8',
    );
  }
  return Object.fromEntries(parse(text, refuse));
}
