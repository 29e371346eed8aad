import { useLinkedShop } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { DeadEnd, Loading } from './states';

/** Shows a screen in the shop that its address names, whichever this browser was in. */
export function LinkedShop(): ReactNode {
  const state = useLinkedShop(useParams().shop);
  if (state === 'unknown') return <DeadEnd title="No such shop" text="The address may be mistyped." />;
  return state === 'open' ? <Outlet /> : <Loading />;
}
