import { listed, messageOf, QuoinError } from '../../core';

/** Runs every step side by side though some fail, then reports the failures together. */
export async function closeAll(what: string, steps: readonly (() => unknown)[]): Promise<void> {
  const errors: unknown[] = [];
  await Promise.all(
    steps.map(async (step) => {
      try {
        await step();
      } catch (error) {
        errors.push(error);
      }
    }),
  );
  throwCloseFailures(what, errors);
}

/** Throws one error for all that went wrong in closing `what`, if anything did. */
export function throwCloseFailures(what: string, errors: readonly unknown[]): void {
  if (errors.length === 0) return;
  const message = listed(`Could not close ${what}:`, errors.map(messageOf));
  throw new QuoinError('CLOSE_FAILED', message, { errors, cause: errors[0] });
}
