import { ShellViewModel } from '@quoin/data';
import { QuoinError, type MiniContainer } from 'quoin';
import { ContainerProvider, useViewModel, useViewModelState } from 'quoin/react';
import { createContext, createElement, useContext, useEffect, type ReactNode } from 'react';

interface ShopProviderProps {
  readonly container: MiniContainer;
  /** Shown while the first shop is slow to open, and when it cannot be opened. */
  readonly splash: ReactNode;
  readonly children?: ReactNode;
}

const ShellContext = createContext<ShellViewModel | undefined>(undefined);

/** Starts the container, opens the buyer's shop, and gives that shop's scope to the screens below. */
export function ShopProvider(props: ShopProviderProps): ReactNode {
  return createElement(ContainerProvider, { container: props.container }, createElement(Shell, props));
}

/** The view model that switches shop and reports on the connection, for the splash and for any screen. */
export function useShell(): ShellViewModel {
  const shell = useContext(ShellContext);
  if (!shell) throw new QuoinError('NO_PROVIDER', 'useShell needs a <ShopProvider> above it.');
  return shell;
}

/** Opens the shop that a link names, if it names one, and tells the buyer. The screen waits while that is `opening`. */
export function useLinkedShop(id: string | undefined): 'open' | 'opening' | 'unknown' {
  const shell = useShell();
  const state = useViewModelState(shell, ({ open, shops }) => {
    if (id === undefined || id === open?.shop.id) return 'open';
    return shops.some((shop) => shop.id === id) ? 'opening' : 'unknown';
  });
  useEffect(() => {
    if (id !== undefined && state === 'opening') void shell.followLink(id);
  }, [shell, id, state]);
  return state;
}

function Shell({ container, splash, children }: ShopProviderProps): ReactNode {
  const shell = useViewModel(ShellViewModel, { args: [container] });
  const scope = useViewModelState(shell, ({ open }) => open?.scope);
  const waiting = useViewModelState(shell, ({ slow, failure }) => slow || failure !== undefined);
  const content = scope
    ? createElement(ContainerProvider, { container: scope }, children)
    : waiting && splash;
  return createElement(ShellContext.Provider, { value: shell }, content);
}
