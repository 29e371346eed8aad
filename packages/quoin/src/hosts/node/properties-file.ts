import { parseTextFile, type FileOptions, type Refuse } from './text-file';
import { mayHoldWindowsPath, PATH_OR_ESCAPE } from './windows-path';

const ENTRY = /^((?:\\.|[^\\\s=:])+)\s*([=:]?)\s*(.*)$/s;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f' };
const PATH = `the value ${PATH_OR_ESCAPE}. Write each backslash as \\\\`;

/** Whether the last backslash of `text` has no partner, and so escapes what follows. */
function endsInEscape(text: string): boolean {
  return text.replaceAll('\\\\', '').endsWith('\\');
}

function trimUnescaped(text: string): string {
  const trimmed = text.trimEnd();
  return endsInEscape(trimmed) ? text.slice(0, trimmed.length + 1) : trimmed;
}

function* parseProperties(text: string, refuse: Refuse): Iterable<[string, string]> {
  const lines = text.split('\n').map((line) => line.trimStart());
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index] ?? '';
    const start = index + 1;
    if (/^([#!]|$)/.test(line)) continue;
    const earlier: string[] = [];
    for (; endsInEscape(line); line = lines[++index] ?? '') earlier.push(line.slice(0, -1));
    // The last backslash of C:\ would join the next line to it.
    if (/[=:\s]["']?[a-z]:$/i.test(earlier[0] ?? '')) refuse(start, PATH);
    line = earlier.join('') + line;
    if (/\\\s{2,}$/.test(line) && endsInEscape(line.trimEnd())) {
      refuse(start, 'spaces follow the backslash that continues this line. Remove them');
    }

    const unescape = (escaped: string): string =>
      escaped.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_escape, code: string) => {
        if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
        // Java would drop the backslash, turning C:\data into C:data without a word.
        if (/[\p{L}\p{N}]/u.test(code) && !ESCAPES[code])
          refuse(start, 'unknown escape. Write a backslash as \\\\');
        return ESCAPES[code] ?? code;
      });

    const [, name = '', separator, value = ''] = ENTRY.exec(line.replace(/^export\s+(?=\S+\s*=)/, '')) ?? [];
    if (!separator) refuse(start, 'expected name=value or name: value, or a # comment');
    const trimmed = trimUnescaped(value);
    const written = /^"[^"]*"$|^'[^']*'$/.test(trimmed) ? trimmed.slice(1, -1) : trimmed;
    if (mayHoldWindowsPath(written)) refuse(start, PATH);
    yield [unescape(name), unescape(written)];
  }
}

/** A Java-style `.properties` file as properties, under the names written in it. */
export function readPropertiesFile(path: string | URL, options: FileOptions = {}): Record<string, string> {
  return parseTextFile(path, options, parseProperties);
}
