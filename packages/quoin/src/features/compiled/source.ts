/** Makes each function's text its own. An engine shares what it learns between equal texts, which would undo all. */
let serial = 0;

/**
 * The text of one function, and the values that it uses. A value enters the text only as a name made here, so
 * nothing that a user wrote is ever part of it.
 */
export class Source {
  readonly #names = new Map<unknown, string>();
  #variables = 0;

  /** The name of a constant that holds `value`. */
  constant(value: unknown): string {
    const name = this.#names.get(value) ?? `k${this.#names.size}`;
    this.#names.set(value, name);
    return name;
  }

  /** An expression that calls `target`, with no `this`. */
  call(target: unknown, ...args: readonly string[]): string {
    return `${this.constant(target)}(${args.join(', ')})`;
  }

  /** The name of a new variable, which starts as `undefined`. */
  variable(): string {
    return `v${this.#variables++}`;
  }

  /** The function of these parameters and this body. It throws where the runtime refuses generated code. */
  compile(parameters: string, body: string): unknown {
    const constants = Array.from(this.#names.values(), (name, at) => `const ${name} = values[${at}];`);
    const variables = Array.from({ length: this.#variables }, (_, at) => `let v${at};`);
    const text = `'use strict'; ${constants.join(' ')}
      return function wired${serial++}(${parameters}) { ${variables.join(' ')} ${body} };`;
    return new Function('values', text)([...this.#names.keys()]);
  }
}
