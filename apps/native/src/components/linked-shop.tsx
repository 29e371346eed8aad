import { useLinkedShop } from '@quoin/bookshop/react';
import { router, useLocalSearchParams } from 'expo-router';
import { useEffect, useRef, type ReactNode } from 'react';
import { Screen } from './screen';
import { DeadEnd, Loading } from './states';

/** A link such as `/shops/de` or `/shops/de/orders/…`: it opens that shop, and then the screen. */
export function LinkedShop(): ReactNode {
  // Expo Router keeps the names `screen` and `params` for itself.
  const { shop, path = [] } = useLocalSearchParams<{ shop: string; path?: string[] }>();
  const state = useLinkedShop(shop);
  const target = `/${[path].flat().map(encodeURIComponent).join('/')}`;
  const switched = useRef(false);

  useEffect(() => {
    if (state === 'opening') switched.current = true;
    if (state !== 'open') return;
    if (!switched.current && target !== '/') return router.replace(target);
    // The screens underneath were opened in the other shop, so Back must not lead to them.
    router.dismissTo('/');
    if (target !== '/') router.push(target);
  }, [state, target]);

  return <Screen>{state === 'unknown' ? <DeadEnd title="No such shop" /> : <Loading />}</Screen>;
}
