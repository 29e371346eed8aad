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
  /** The key's instance, now. */
  inject<K extends Key>(key: K, ...args: unknown[]): ValueOf<K>;
  /** A function that gets the key's instance at each call, so it may be made before there is a container. */
  injectLazy<K extends Key>(key: K, ...args: unknown[]): () => ValueOf<K>;
}

/** `inject` and `injectLazy` for a library's private container, which `current` gives when asked. */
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
 * Creates the global container and starts it. It can be reached as soon as this is called;
 * if starting fails, it is closed and there is none again.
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

/** The global container. */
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

/** The key's instance from the global container, for an object that something else constructs. */
export const inject: Injectors['inject'] = injectors.inject;

/** A function that gets the key's instance from the global container at each call. It may be made before the start. */
export const injectLazy: Injectors['injectLazy'] = injectors.injectLazy;
