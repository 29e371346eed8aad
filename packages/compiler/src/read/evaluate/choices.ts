/** One decision that the program makes at run time, and how this evaluation took it. */
interface Decision {
  readonly options: readonly string[];
  taken: number;
}

/**
 * Lets an evaluation go one way at each condition that it cannot decide, and the next evaluation another,
 * until every combination has been tried.
 */
export class Choices {
  #decisions = new Map<unknown, Decision>();

  /** The option to take. Asked again about the same `subject`, it gives the same answer. */
  choose(subject: unknown, options: readonly string[]): number {
    const decision = this.#decisions.get(subject) ?? { options, taken: 0 };
    this.#decisions.set(subject, decision);
    return decision.taken;
  }

  /** Whether an expression is truthy. */
  holds(condition: string): boolean {
    return this.choose(condition, [`\`${condition}\` holds`, `\`${condition}\` does not hold`]) === 0;
  }

  /** Whether an expression equals a constant. It cannot equal two. */
  equals(expression: string, constant: unknown): boolean {
    const condition = `${expression} === ${JSON.stringify(constant)}`;
    const isOther = ([subject, { taken }]: [unknown, Decision]): boolean =>
      taken === 0 &&
      subject !== condition &&
      typeof subject === 'string' &&
      subject.startsWith(`${expression} === `);
    return ![...this.#decisions].some(isOther) && this.holds(condition);
  }

  /** The result of some work that takes no decision. Where it takes one, that is forgotten and `otherwise` given. */
  without(work: () => unknown, otherwise: unknown): unknown {
    const before = this.#decisions;
    this.#decisions = new Map();
    const result = work();
    const isSure = this.assumptions.length === 0;
    this.#decisions = before;
    return isSure ? result : otherwise;
  }

  /** The decisions of this evaluation, in words. */
  get assumptions(): string[] {
    return [...this.#decisions.values()].flatMap(({ options, taken }) =>
      options.length > 1 ? (options[taken] ?? []) : [],
    );
  }

  /** Moves to the next combination, if there is one. */
  next(): boolean {
    const decisions = [...this.#decisions];
    const last = decisions.findLastIndex(([, { options, taken }]) => taken + 1 < options.length);
    this.#decisions = new Map(decisions.slice(0, last + 1));
    const decision = decisions[last]?.[1];
    if (decision) decision.taken++;
    return decision !== undefined;
  }
}
