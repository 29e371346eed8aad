import { keyName, listed, QuoinError } from '../errors/quoin-error';
import type { GraphProblem } from './graph';

/** How many of the definitions that share a problem are named. */
const NAMED = 3;

/** One message for problems of one cause, such as all that need one missing key. */
function describe([first, ...others]: [GraphProblem, ...GraphProblem[]]): string {
  const { code, reason, message } = first.error;
  const nodes = [...new Set([first, ...others].flatMap((problem) => problem.nodes))];
  if (!others.length || nodes.length < 2) return `[${code}] ${message}`;
  const names = nodes.slice(0, NAMED).map(({ key, module }) => `${keyName(key)} in "${module}"`);
  const rest = nodes.length > NAMED ? `, and ${nodes.length - NAMED} more` : '';
  return `[${code}] ${reason}\n  needed by: ${names.join(', ')}${rest}`;
}

/** Throws one error that lists each cause once, if there are problems. Its `errors` has them all. */
export function assertSound(problems: readonly GraphProblem[]): void {
  if (!problems.length) return;
  const causes = new Map<string, [GraphProblem, ...GraphProblem[]]>();
  for (const problem of problems) {
    const { code, reason, message } = problem.error;
    // Every loop has the same reason, and is a mistake of its own.
    const cause = code === 'CYCLE' ? message : reason;
    if (!causes.get(cause)?.push(problem)) causes.set(cause, [problem]);
  }
  const heading = `The graph has ${causes.size} problem${causes.size > 1 ? 's' : ''}:`;
  throw new QuoinError('INVALID_GRAPH', listed(heading, [...causes.values()].map(describe)), {
    errors: problems.map(({ error }) => error),
  });
}
