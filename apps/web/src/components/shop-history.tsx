import { CurrentShop } from '@quoin/bookshop';
import { useLinkedShop } from '@quoin/bookshop/react';
import { useEffect, type ReactNode } from 'react';
import { Outlet, useLocation, useMatch } from 'react-router';
import { useInject } from '../hooks';
import { DeadEnd, Loading } from './states';

/** The shop that this entry of the tab's history was shown in. It outlives a reload, and no other tab shares it. */
export function shopOfEntry(): string | undefined {
  return (history.state as { shop?: string } | null)?.shop;
}

export function setShopOfEntry(shop: string): void {
  history.replaceState({ ...(history.state as object | null), shop }, '');
}

/** Shows a screen in the shop that its address names or, after Back and Forward, the one that it was shown in. */
export function InItsShop(): ReactNode {
  const { id } = useInject(CurrentShop);
  const location = useLocation();
  const named = useMatch('/shops/:shop/*')?.params.shop;
  const state = useLinkedShop(named ?? shopOfEntry());
  useEffect(() => {
    if (state === 'open' && shopOfEntry() === undefined) setShopOfEntry(id);
  }, [location, state, id]);

  if (state === 'opening') return <Loading />;
  if (state === 'unknown') return <DeadEnd title="No such shop" text="The address may be mistyped." />;
  return <Outlet />;
}
