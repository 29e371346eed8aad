import { log } from '../errors/log';
import { messageOf } from '../errors/quoin-error';
import type { ContainerEvent, ContainerOptions } from '../types/options';

/** A function that tells every listener of an event, or `undefined` when there are none. */
export function emitter(options: ContainerOptions): ((event: ContainerEvent) => void) | undefined {
  const listeners = options.extensions?.filter(({ onEvent }) => onEvent) ?? [];
  if (!listeners.length && options.logLevel !== 'debug') return undefined;
  return (event) => {
    if ('key' in event)
      log(options, 'debug', `${event.type} ${event.name} in ${event.duration.toFixed(2)} ms`);
    for (const listener of listeners) {
      try {
        listener.onEvent?.(event);
      } catch (error) {
        log(options, 'error', `Extension "${listener.id}" threw: ${messageOf(error)}`);
      }
    }
  };
}
