import { readEnvironment, type EnvironmentOptions } from './environment';
import { parseTextFile, type FileOptions, type Refuse } from './text-file';
import { mayHoldWindowsPath, PATH_OR_ESCAPE } from './windows-path';

const ASSIGNMENT = /^\s*(?:export\s+)?([\p{L}\p{M}\p{N}_.-]+)\s*=(.*)$/su;
const BLANK = /^\s*(#.*)?$/s;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Where `quote` first stands in `line` without being escaped, or -1. */
function closingQuote(line: string, quote: string): number {
  for (let index = 0; index < line.length; index++) {
    if (line[index] === quote) return index;
    if (quote === '"' && line[index] === '\\') index++;
  }
  return -1;
}

const unescape = (text: string): string =>
  text.replace(/\\([nrt"\\$])/g, (_escape, letter: string) => ESCAPES[letter] ?? letter);

function* parseEnv(text: string, refuse: Refuse): Iterable<[string, string]> {
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const start = index + 1;
    if (BLANK.test(line)) continue;
    const [, name = '', rest = ''] =
      ASSIGNMENT.exec(line) ?? refuse(start, 'expected NAME=value, or a # comment');
    const value = rest.trimStart();
    if (/^[“”„‘’]/.test(value)) refuse(start, `${name} has typographic quotes. Use " or '`);
    const quote = /^["'`]/.exec(value)?.[0];
    if (!quote) {
      // As in a shell, # begins a comment only after a space: passwords and URLs keep theirs.
      yield [name, rest.replace(/\s#.*/s, '').trim()];
      continue;
    }
    let last = value.slice(1);
    const refusePath = (written: string): void => {
      if (quote === '"' && unescape(written) !== written && mayHoldWindowsPath(written)) {
        refuse(start, `${name} ${PATH_OR_ESCAPE}. Put it in single quotes, where nothing is an escape`);
      }
    };
    const earlier: string[] = [];
    let end: number;
    while ((end = closingQuote(last, quote)) < 0) {
      // The last backslash of "C:\data\" hides the closing quote.
      if (earlier.length === 0) refusePath(last);
      earlier.push(last);
      last = lines[++index] ?? refuse(start, `the quote that opens ${name} is never closed`);
    }
    if (!BLANK.test(last.slice(end + 1))) {
      refuse(start, `${name} has text after its closing quote, or the quote is never closed`);
    }
    const written = [...earlier, last.slice(0, end)].join('\n');
    refusePath(written);
    yield [name, quote === '"' ? unescape(written) : written];
  }
}

/** A `.env` file as properties, named as `readEnvironment` names them. `process.env` is left alone. */
export function readEnvFile(
  path: string | URL,
  options: FileOptions & Pick<EnvironmentOptions, 'prefix'> = {},
): Record<string, string> {
  return readEnvironment({ prefix: options.prefix, env: parseTextFile(path, options, parseEnv) });
}
