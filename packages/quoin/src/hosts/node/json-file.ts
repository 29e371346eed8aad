import { lineAfter, parseTextFile, type FileOptions, type Refuse } from './text-file';
import { PATH_OR_ESCAPE, startsAsWindowsPath } from './windows-path';

const SKIPPED = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const SCALAR = /"(?:[^"\\\n]|\\.)*"|-?\d[\d.eE+-]*|true|false|null/y;

/**
 * Reads JSON, with the comments and trailing commas that people put in configuration.
 * `JSON.parse` will not do: its errors quote the text, which may hold a secret, and often give no line.
 */
class JsonReader {
  readonly #text: string;
  readonly #refuse: Refuse;
  #position = 0;

  constructor(text: string, refuse: Refuse) {
    this.#text = text;
    this.#refuse = refuse;
  }

  document(): object {
    if (!this.#take('{')) this.#expected('an object, starting with {');
    const object = this.#object();
    this.#match(SKIPPED);
    if (this.#position < this.#text.length) this.#expected('the end of the file');
    return object;
  }

  #value(): unknown {
    if (this.#take('{')) return this.#object();
    if (this.#take('[')) return this.#items(']', () => this.#value());
    return this.#scalar('a JSON value (text goes in double quotes, and a backslash is written \\\\)');
  }

  #object(): object {
    return Object.fromEntries(
      this.#items('}', () => {
        const name = this.#scalar('a name in double quotes');
        if (typeof name !== 'string') this.#expected('a name in double quotes');
        if (!this.#take(':')) this.#expected('a colon');
        return [name, this.#value()];
      }),
    );
  }

  #items<Item>(end: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#take(end)) {
      items.push(read());
      if (this.#take(end)) break;
      if (!this.#take(',')) this.#expected(`a comma or ${end}`);
    }
    return items;
  }

  #scalar(what: string): unknown {
    const text = this.#match(SCALAR);
    if (startsAsWindowsPath(text.slice(1)))
      this.#stop(`a text ${PATH_OR_ESCAPE}. Write each backslash as \\\\`);
    try {
      const value: unknown = JSON.parse(text);
      // A long id would lose digits as a number.
      return /^-?\d+$/.test(text) && !Number.isSafeInteger(value) ? text : value;
    } catch {
      return this.#expected(what);
    }
  }

  #take(mark: string): boolean {
    this.#match(SKIPPED);
    if (this.#text[this.#position] !== mark) return false;
    this.#position++;
    return true;
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const text = pattern.exec(this.#text)?.[0] ?? '';
    this.#position += text.length;
    return text;
  }

  #expected(what: string): never {
    return this.#stop(`expected ${what}`);
  }

  #stop(problem: string): never {
    return this.#refuse(lineAfter(this.#text.slice(0, this.#position)), problem);
  }
}

function* flatten(object: object, prefix = ''): Iterable<[string, unknown]> {
  for (const [name, value] of Object.entries(object) as [string, unknown][]) {
    if (value === null) continue;
    if (typeof value === 'object' && !Array.isArray(value)) {
      yield* flatten(value, `${prefix}${name}.`);
    } else {
      yield [prefix + name, value];
    }
  }
}

/**
 * Reads a JSON file as properties: `{ "db": { "port": 5432 } }` sets `db.port`. An array is one value, and
 * `null` counts as absent.
 */
export function readJsonFile(path: string | URL, options: FileOptions = {}): Record<string, unknown> {
  return parseTextFile(path, options, (text, refuse) => flatten(new JsonReader(text, refuse).document()));
}
