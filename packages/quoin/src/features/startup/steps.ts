import { log, messageOf, timeOfDay, type ContainerOptions, type Resolver, type StepEvent } from '../../core';

const VERBS: Record<StepEvent['type'], string> = {
  task: 'ran start-up task',
  service: 'started service',
  'service-stop': 'stopped service',
};

/** Runs a start-up task, or a service's start or stop, and tells the debug log and the extensions how long it took. */
export async function asStep<T>(
  resolver: Resolver,
  type: StepEvent['type'],
  name: string,
  run: () => T,
): Promise<Awaited<T>> {
  const options = (resolver as { readonly root?: { readonly createdWith?: ContainerOptions } }).root
    ?.createdWith;
  const listeners = options?.extensions?.filter(({ onStep }) => onStep) ?? [];
  if (!options || (listeners.length === 0 && options.logLevel !== 'debug')) return await run();

  const startedAt = timeOfDay();
  const tell = (failure?: { readonly error: unknown }): void => {
    const step = { type, name, startedAt, duration: timeOfDay() - startedAt, ...failure };
    log(
      options,
      'debug',
      `${VERBS[type]} "${name}" in ${step.duration.toFixed(2)} ms${failure ? ', and it failed' : ''}`,
    );
    for (const listener of listeners) {
      try {
        listener.onStep?.(step);
      } catch (error) {
        log(options, 'error', `Extension "${listener.id}" threw: ${messageOf(error)}`);
      }
    }
  };
  try {
    const result = await run();
    tell();
    return result;
  } catch (error) {
    tell({ error });
    throw error;
  }
}
