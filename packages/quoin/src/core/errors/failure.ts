import { keyName, messageOf, QuoinError, type Step } from './quoin-error';

/** The error for a loop. While a loop found at run time unwinds, `steps` holds only its end. */
export function cycle(steps: readonly Step[]): QuoinError {
  return new QuoinError(
    'CYCLE',
    'These definitions need each other. Break the loop with lazy(), and call it only after construction.',
    { steps },
  );
}

/**
 * The error of `step`, whose creation threw `error`.
 * Paths grow as a failure unwinds, so that a look-up that succeeds keeps no stack. It is always a new
 * error, because one rejection may have many waiters. `hint` may name a likely cause.
 */
export function failure(error: unknown, step: Step, hint: () => string | undefined): QuoinError {
  if (error instanceof QuoinError && error.code === 'TOO_DEEP') return deeper(error, step);
  if (error instanceof QuoinError && error.steps.length) {
    const { code, reason, steps } = error;
    const isWholeLoop =
      code === 'CYCLE' && steps.length > 1 && steps[0]?.key === steps[steps.length - 1]?.key;
    if (isWholeLoop) return error;
    return new QuoinError(code, reason, {
      steps: [step, ...steps],
      ...('cause' in error && { cause: error.cause }),
    });
  }
  const message = messageOf(error);
  // No regular expression: compiling one at the end of the stack aborts the process.
  if (message.startsWith('Maximum call stack') || message.startsWith('too much recursion')) {
    return deeper(new QuoinError('TOO_DEEP', 'The stack ran out.', { cause: error }), step);
  }
  const lines = [`Could not build ${keyName(step.key)}: ${message}`, hint() ?? []].flat();
  return new QuoinError('CREATION_FAILED', lines.join('\n  hint: '), { steps: [step], cause: error });
}

/** Counts one more definition into an overflow. In place, as a new error for each of thousands takes seconds. */
function deeper(error: QuoinError & { depth?: number }, { key, module }: Step): QuoinError {
  error.depth = (error.depth ?? 0) + 1;
  error.message =
    `The stack ran out ${error.depth} definitions deep into ${keyName(key)} in "${module}". ` +
    'Look for endless recursion in a constructor, or get the far end of a long chain first.';
  error.stack = `${error.name}: ${error.message}`;
  return error;
}
