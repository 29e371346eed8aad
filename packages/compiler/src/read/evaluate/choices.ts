import type { Fact } from './values';

/** One decision that the program makes at run time, and how an evaluation took it. */
export interface Decision {
  readonly options: readonly string[];
  readonly taken: number;
  /** Whether each option can really happen, given the decisions before it. */
  readonly isFree: boolean;
}

/** What the decisions so far say of one value. */
interface Knowledge {
  readonly root: string | undefined;
  isTruthy?: boolean;
  equal?: { readonly to: unknown };
  readonly unequal: Set<unknown>;
}

/** Ends work that may take no decision. */
class Undecided extends Error {}

/** Whether two inputs are one, or one is a part of the other. */
const overlap = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);

/**
 * Lets an evaluation go one way at each condition that it cannot decide, and the next evaluation another,
 * until every combination has been tried. Evaluation is deterministic, so a decision is known by its turn.
 */
export class Choices {
  #plan: number[] = [];
  #decisions: Decision[] = [];
  #answers = new Map<unknown, number>();
  #known = new Map<string, Knowledge>();
  #mayDecide = true;

  /** The option to take. Asked again about the same `subject`, it gives the same answer. */
  choose(subject: unknown, options: readonly string[], isFree = true): number {
    const taken = this.#answers.get(subject) ?? this.#decide(options, isFree);
    this.#answers.set(subject, taken);
    return taken;
  }

  /** Whether a value is truthy. `text` is how the program writes it. */
  holds(fact: Fact, text: string): boolean {
    const isTruthy = this.truthOf(fact) ?? this.#ask(fact, text);
    this.#about(fact).isTruthy = isTruthy;
    return isTruthy;
  }

  /** Whether a value is truthy, if that is decided. */
  truthOf({ id }: Fact): boolean | undefined {
    return this.#known.get(id)?.isTruthy;
  }

  /** Whether a value equals a constant. It cannot equal two. */
  equals(fact: Fact, text: string, constant: unknown): boolean {
    const known = this.#known.get(fact.id);
    if (known?.equal) return known.equal.to === constant;
    if (known?.unequal.has(constant) || known?.isTruthy === !constant) return false;
    const isEqual = this.#ask(fact, `${text} === ${JSON.stringify(constant)}`);
    if (isEqual) Object.assign(this.#about(fact), { equal: { to: constant }, isTruthy: Boolean(constant) });
    else this.#about(fact).unequal.add(constant);
    return isEqual;
  }

  /** The result of some work, or `otherwise` if that would take a new decision. */
  without(work: () => unknown, otherwise: unknown): unknown {
    const before = this.#mayDecide;
    this.#mayDecide = false;
    try {
      return work();
    } catch (error) {
      if (error instanceof Undecided) return otherwise;
      throw error;
    } finally {
      this.#mayDecide = before;
    }
  }

  /** The decisions of this evaluation, in order. */
  get decisions(): readonly Decision[] {
    return [...this.#decisions];
  }

  /** Whether a decision of this evaluation was about a value. */
  get hasConditions(): boolean {
    return this.#known.size > 0;
  }

  /** Moves to the next combination, if there is one. */
  next(): boolean {
    const last = this.#decisions.findLastIndex(({ options, taken }) => taken + 1 < options.length);
    this.#plan = this.#decisions.slice(0, last + 1).map(({ taken }, at) => taken + Number(at === last));
    this.#decisions = [];
    this.#answers = new Map();
    this.#known = new Map();
    return last >= 0;
  }

  #about({ id, root }: Fact): Knowledge {
    const known = this.#known.get(id) ?? { root, unequal: new Set() };
    this.#known.set(id, known);
    return known;
  }

  /** An answer is free if the value is an input, and no earlier answer can bear on it. */
  #ask({ id, root }: Fact, condition: string): boolean {
    const isFree =
      root !== undefined &&
      [...this.#known].every(([other, one]) => other === id || (one.root && !overlap(one.root, root)));
    return this.#decide([`\`${condition}\` holds`, `\`${condition}\` does not hold`], isFree) === 0;
  }

  #decide(options: readonly string[], isFree: boolean): number {
    if (options.length < 2) return 0;
    if (!this.#mayDecide) throw new Undecided();
    const taken = this.#plan[this.#decisions.length] ?? 0;
    this.#decisions.push({ options, taken, isFree });
    return taken;
  }
}
