import { readEnvironment, type EnvironmentOptions } from './environment';
import { parseTextFile, type FileOptions, type Refuse } from './text-file';

const ASSIGNMENT = /^\s*(?:export\s+)?([\p{L}\p{M}\p{N}_.-]+)\s*=(.*)$/su;
const BLANK = /^\s*(#.*)?$/s;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Where the quote that opens `text` closes, or -1. */
function closingQuote(text: string): number {
  for (let index = 1; index < text.length; index++) {
    if (text[index] === text[0]) return index;
    if (text[0] === '"' && text[index] === '\\') index++;
  }
  return -1;
}

function unquote(quoted: string): string {
  const inner = quoted.slice(1, -1);
  if (quoted[0] !== '"') return inner;
  return inner.replace(/\\([nrt"\\$])/g, (_escape, letter: string) => ESCAPES[letter] ?? letter);
}

function* parseEnv(text: string, refuse: Refuse): Iterable<[string, string]> {
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const start = index + 1;
    if (BLANK.test(line)) continue;
    const [, name = '', rest = ''] =
      ASSIGNMENT.exec(line) ?? refuse(start, 'expected NAME=value, or a # comment');
    let value = rest.trimStart();
    if (/^[“”„‘’]/.test(value)) refuse(start, `${name} has typographic quotes. Use " or '`);
    if (!/^["'`]/.test(value)) {
      // As in a shell, # begins a comment only after a space: passwords and URLs keep theirs.
      yield [name, rest.replace(/\s#.*/s, '').trim()];
      continue;
    }
    while (closingQuote(value) < 0) {
      value += `\n${lines[++index] ?? refuse(start, `the quote that opens ${name} is never closed`)}`;
    }
    const end = closingQuote(value) + 1;
    if (!BLANK.test(value.slice(end))) {
      refuse(start, `${name} has text after its closing quote, or the quote is never closed`);
    }
    yield [name, unquote(value.slice(0, end))];
  }
}

/** A `.env` file as properties, named as `readEnvironment` names them. `process.env` is left alone. */
export function readEnvFile(
  path: string | URL,
  options: FileOptions & Pick<EnvironmentOptions, 'prefix'> = {},
): Record<string, string> {
  return readEnvironment({ prefix: options.prefix, env: parseTextFile(path, options, parseEnv) });
}
