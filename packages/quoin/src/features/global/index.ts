/**
 * One container for the whole process, for objects that something else constructs. Prefer `deps` where you
 * can, since the checks cannot see these look-ups.
 *
 * @module
 */
import {
  createContainer,
  QuoinError,
  sharedAcrossCopies,
  type CheckedOptions,
  type Container,
  type ContainerOf,
  type First,
  type Key,
  type Whole,
  type Module,
  type Resolver,
  type ValueOf,
} from '../../core';

/** Look-ups for objects that something other than the container constructs. No check of the graph sees them. */
export interface Injectors {
  /** Returns the key's instance. */
  inject<K extends Key>(key: K, ...args: unknown[]): ValueOf<K>;
  /**
   * Returns a function that looks the key up at each call. You can call `injectLazy` before there is a
   * container.
   */
  injectLazy<K extends Key>(key: K, ...args: unknown[]): () => ValueOf<K>;
}

/** Makes `inject` and `injectLazy` for a library's own container. They call `current` to find it. */
export function createInjectors(current: () => Resolver): Injectors {
  const inject = <K extends Key>(key: K, ...args: unknown[]): ValueOf<K> =>
    current().get<never, K>(key, ...args);
  return {
    inject,
    injectLazy:
      (key, ...args) =>
      () =>
        inject(key, ...args),
  };
}

/** Shared between copies, so that ESM and CommonJS code in one process see one global container. */
function slot(): { container?: Container | undefined } {
  return sharedAcrossCopies('global', () => ({}));
}

/**
 * Creates the global container and starts it. `getQuoin` returns it as soon as this is called. If the start
 * fails, the container is closed, and there is no global container.
 *
 * @example
 * ```ts
 * import { defineModule, single } from 'quoin';
 * import { inject, startQuoin } from 'quoin/global';
 *
 * class Books {}
 * await startQuoin({ modules: [defineModule('shop', [single(Books)])] });
 *
 * class BookList extends HTMLElement {
 *   readonly books = inject(Books);
 * }
 * ```
 */
export async function startQuoin<
  const Modules extends readonly Module[],
  const External extends readonly Key[] = [],
>(
  this: First<Whole<Modules, External>>,
  options: CheckedOptions<Modules, External>,
): Promise<ContainerOf<Modules, External>> {
  if (slot().container?.closed === false) {
    throw new QuoinError(
      'ALREADY_STARTED',
      'startQuoin() has been called already. Use getQuoin().load() to add modules, or await stopQuoin() first.',
    );
  }
  const container = createContainer(options);
  slot().container = container;
  try {
    await container.start();
  } catch (error) {
    // The failure to start is the one worth reporting.
    await container.close().catch(() => undefined);
    throw error;
  }
  return container;
}

/** Returns the global container, or throws if there is none. */
export function getQuoin(): Container {
  const { container } = slot();
  if (container && !container.closed) return container;
  throw new QuoinError(
    'NOT_STARTED',
    'There is no global container. Call startQuoin() first, or use injectLazy().',
  );
}

/** Closes the global container, if there is one. */
export async function stopQuoin(): Promise<void> {
  const { container } = slot();
  slot().container = undefined;
  await container?.close();
}

const injectors = /* @__PURE__ */ createInjectors(getQuoin);

/** Returns the key's instance from the global container. */
export const inject: Injectors['inject'] = injectors.inject;

/**
 * Returns a function that looks the key up in the global container at each call. You can call `injectLazy`
 * before `startQuoin`.
 */
export const injectLazy: Injectors['injectLazy'] = injectors.injectLazy;
