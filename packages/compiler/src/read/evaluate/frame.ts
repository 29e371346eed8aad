import type ts from 'typescript';
import { Unknown } from './values';
import type { Thunk } from './values';

/** The variables of a file, or of one call of a function. */
export class Frame {
  readonly node: ts.Node;
  readonly outer: Frame | undefined;
  /** The call's arguments, or `undefined` where it is not known who calls. */
  readonly args: () => readonly Thunk[] | undefined;
  readonly #values = new Map<ts.Node, unknown>();

  constructor(node: ts.Node, outer?: Frame, args: Frame['args'] = () => undefined) {
    this.node = node;
    this.outer = outer;
    this.args = args;
  }

  /** The value of a declaration or an expression, worked out once. */
  remember(declaration: ts.Node, work: Thunk): unknown {
    if (!this.#values.has(declaration)) {
      this.#values.set(declaration, new Unknown(declaration, 'it depends on itself'));
      try {
        this.#values.set(declaration, work());
      } catch (error) {
        this.#values.delete(declaration);
        throw error;
      }
    }
    return this.#values.get(declaration);
  }

  /** This frame, or the one around it that belongs to a function or file. */
  of(owner: ts.Node): Frame {
    return this.node === owner || !this.outer ? this : this.outer.of(owner);
  }
}
