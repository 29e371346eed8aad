import { keyName, listed, QuoinError } from '../../errors/quoin-error';
import type { GraphProblem } from '../../graph/graph';
import { append } from '../../support/walk';

/** How many of the definitions that share a problem are named. */
const NAMED = 3;
/** How many causes a message lists. */
const LISTED = 20;

/** One message for problems of one cause, such as all that need one missing key. */
function describe(problems: readonly GraphProblem[]): string {
  const { code, reason, message } = (problems[0] as GraphProblem).error;
  const nodes = [...new Set(problems.flatMap((problem) => problem.nodes))];
  if (problems.length < 2 || nodes.length < 2) return `[${code}] ${message}`;
  const names = nodes.slice(0, NAMED).map(({ key, module }) => `${keyName(key)} in "${module}"`);
  const rest = nodes.length > NAMED ? `, and ${nodes.length - NAMED} more` : '';
  return `[${code}] ${reason}\n  needed by: ${names.join(', ')}${rest}`;
}

/** Throws one error that lists each cause once, if there are problems. Its `errors` has them all. */
export function assertSound(problems: readonly GraphProblem[]): void {
  if (!problems.length) return;
  const causes = new Map<string, GraphProblem[]>();
  for (const problem of problems) {
    const { code, reason, message } = problem.error;
    // Every loop has the same reason, and is a mistake of its own.
    const cause = code === 'CYCLE' ? message : reason;
    append(causes, cause, problem);
  }
  const heading = `The graph has ${causes.size} problem${causes.size > 1 ? 's' : ''}:`;
  const lines = [...causes.values()].slice(0, LISTED).map(describe);
  if (causes.size > LISTED) lines.push(`and ${causes.size - LISTED} more, in this error's "errors".`);
  throw new QuoinError('INVALID_GRAPH', listed(heading, lines), {
    errors: problems.map(({ error }) => error),
  });
}
