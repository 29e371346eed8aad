import { QuoinError } from '@quoin/bookshop';

/** Errors that only say which definition, task or service met their cause. */
const wrappers: readonly string[] = ['CREATION_FAILED', 'TASK_FAILED', 'SERVICE_FAILED'];

/** Runs a program. A failure is told in plain words on standard error, with exit code 1. */
export async function runCommand(command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    printFailure(error);
    process.exitCode = 1;
  }
}

/** Prints an error's causes without their stacks, for whoever starts the shop. */
export function printFailure(error: unknown): void {
  console.error(explain(error).join('\n  because: '));
}

function explain(error: unknown): string[] {
  if (!(error instanceof Error)) return error === undefined ? [] : [String(error)];
  if (error instanceof QuoinError && wrappers.includes(error.code)) return explain(error.cause);
  if (error instanceof AggregateError) return error.errors.flatMap(explain);
  return [error.message, ...explain(error.cause)];
}
