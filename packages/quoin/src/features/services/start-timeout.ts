import { Handle, keyName, listed, messageOf, QuoinError, type Container, type Recipe } from '../../core';

/** The async definitions whose own code is running, and not those that only wait for them. */
export function beingBuilt(container: Container): string[] {
  const work = Handle.stateOf(container as unknown)?.work;
  const waits = ({ needs = [] }: Recipe): boolean =>
    needs.some((need) => work?.has(need) || (!need.shared && waits(need)));
  return Array.from(work?.values() ?? []).flatMap(({ recipe }) =>
    recipe?.node.spec.async && !waits(recipe) ? `${keyName(recipe.key)} in "${recipe.node.module}"` : [],
  );
}

/**
 * `START_TIMED_OUT` with what the aborted tasks and services then failed with, since that is often the only word on
 * why they were waiting. `failures` have that as their `cause`. Any other error is returned as it is.
 */
export function withReasons(error: unknown, failures: readonly Error[]): unknown {
  if ((error as Partial<QuoinError> | undefined)?.code !== 'START_TIMED_OUT') return error;
  // To throw the signal's own reason is only to obey it.
  const errors = failures.filter(
    ({ cause }) => cause !== error && (cause as Error | undefined)?.name !== 'AbortError',
  );
  if (errors.length === 0) return error;
  const message = listed(`${messageOf(error)} On being aborted:`, errors.map(messageOf));
  return new QuoinError('START_TIMED_OUT', message, { errors, cause: errors[0]?.cause });
}
