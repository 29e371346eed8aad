import type { Decision } from '../../read/evaluate/choices';

/** One way through the decisions. */
export interface Path {
  readonly decisions: readonly Decision[];
}

/**
 * Whether some real run takes one of the paths that `has` accepts. At a free decision one option is enough, since a
 * run can take it. At any other, the option may be one that no run takes, so every option must lead to such a path.
 */
export function isCertain<T extends Path>(
  paths: readonly T[],
  has: (path: T) => boolean,
  depth = 0,
): boolean {
  const [first] = paths;
  const decision = first?.decisions[depth];
  if (!decision) return first !== undefined && has(first);
  const leads = (_: string, option: number): boolean =>
    isCertain(
      paths.filter(({ decisions }) => decisions[depth]?.taken === option),
      has,
      depth + 1,
    );
  return decision.isFree ? decision.options.some(leads) : decision.options.every(leads);
}
