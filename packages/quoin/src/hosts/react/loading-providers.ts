import { createElement, Fragment, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { createTestContainer } from '../../features/testing';
import { QuoinError } from '../../index';
import type {
  Container,
  ContainerOptions,
  LazyModule,
  Module,
  ModuleEntry,
  Resolver,
  Scope,
} from '../../index';
import { sameItems } from '../shared';
import { useHost, usePhase } from './host';
import type { Inputs } from '../ui/inputs';
import type { Opened } from '../ui/place';
import { ContainerProvider } from './providers';
import { useLease } from './use-lease';

/** @inline */
interface LoadingProps {
  /** What to show while loading. */
  readonly fallback?: ReactNode;
  /** What to show once loading has ended. */
  readonly children?: ReactNode;
}

/** Work that a commit begins, and that closing undoes. */
type Loading<T> = Opened<() => Promise<T>>;

/** Begins the work on commit, once. Gives its result when there is one, and throws its failure to the boundary. */
function useLoaded<T>(inputs: Inputs, prepare: () => Loading<T>): T | undefined {
  const lease = useLease(inputs, (): Loading<T> => {
    const { value: begin, close } = prepare();
    let begun: Promise<T> | undefined;
    return { value: () => (begun ??= begin()), close };
  });
  const [outcome, setOutcome] = useState<{ lease: unknown; read: () => T }>();
  useEffect(() => {
    if (lease.closed) return;
    let current = true;
    const settle = (read: () => T): unknown => current && setOutcome({ lease, read });
    lease.value().then(
      (result) => settle(() => result),
      (error: unknown) =>
        settle(() => {
          throw error;
        }),
    );
    return () => void (current = false);
  }, [lease]);
  return outcome?.lease === lease ? outcome.read() : undefined;
}

/** What each lazy module turned out to be, which it only tells asynchronously. */
const arrived = /* @__PURE__ */ new WeakMap<Module | LazyModule, Module>();

function containerOf(resolver: Resolver): Container {
  const { parent } = resolver as Partial<Scope>;
  return parent ? containerOf(parent) : (resolver as Container);
}

/**
 * Loads modules for as long as its subtree lives, and shows the children once they have loaded.
 * Given other modules, as by a hot reload, it unloads the old ones first.
 */
export function ModulesProvider({
  modules,
  fallback,
  children,
}: LoadingProps & {
  /** The modules to load. They may be lazy. */
  readonly modules: readonly (Module | LazyModule)[];
}): ReactElement {
  const container = containerOf(useHost('<ModulesProvider>').resolver);
  if ('mini' in container) {
    throw new QuoinError(
      'NOT_IN_MINI',
      "<ModulesProvider> loads modules, which the container of quoin/mini cannot. Use the createContainer of 'quoin', or give it the modules when you create it.",
    );
  }
  const present = (): boolean =>
    modules.every((module) => container.modules.includes(arrived.get(module) ?? (module as Module)));
  // A server runs no effects, so it can show the children only if their modules were loaded beforehand.
  const phase = usePhase();
  const [preloaded] = useState(() => phase !== 'client' && present() && modules);

  const loaded = useLoaded({ refs: [container, ...modules] }, () => {
    let loading: Promise<boolean> | undefined;
    const load = async (): Promise<boolean> => {
      // A provider that this one replaces unloads a tick from now. The same modules are claimed before
      // that, so that their instances stay; others wait for it, so that old and new never run together.
      if (!present()) await Promise.resolve();
      await container.load(...modules);
      for (const module of modules)
        if (module.quoin === 'lazy-module') arrived.set(module, await module.fetch());
      return true;
    };
    return {
      value: () => (loading = load()),
      close: async () => {
        if (!loading) return;
        try {
          await container.unload(...modules);
        } catch (error) {
          // There was nothing to unload if the load failed, which the error boundary has been told.
          if ((await loading.catch(() => false)) && !container.closed) throw error;
        }
      },
    };
  });
  return createElement(
    Fragment,
    null,
    loaded || (preloaded && sameItems(preloaded, modules)) ? children : fallback,
  );
}

/**
 * Renders a screen with a container of its own, for a test or a story: `overrides` replace definitions of
 * `modules`. The container is started before the children show, and closed when they go.
 */
export function PreviewProvider({
  modules = [],
  overrides = [],
  properties,
  fallback,
  children,
}: LoadingProps & {
  /** The modules of the preview's container. */
  readonly modules?: readonly Module[];
  /** Definitions that replace those of `modules`, or add to them. */
  readonly overrides?: readonly ModuleEntry[];
  /** The container's settings. */
  readonly properties?: ContainerOptions['properties'];
}): ReactElement {
  const container = useLoaded({ refs: [...modules, ...overrides], data: [properties].flat() }, () => {
    const app: Container = createTestContainer({ modules, overrides, properties });
    return { value: () => app.start().then(() => app), close: () => app.close() };
  });
  return container
    ? createElement(ContainerProvider, { container }, children)
    : createElement(Fragment, null, fallback);
}
