import { useLinkedShop } from '@quoin/bookshop/react';
import { Redirect, useLocalSearchParams } from 'expo-router';
import type { ReactNode } from 'react';
import { Screen } from '../../../components/screen';
import { DeadEnd, Loading } from '../../../components/states';

/** A link such as `/shops/de/orders/…`: it opens that shop, and then the screen. */
export default function LinkedShopScreen(): ReactNode {
  const { shop, screen } = useLocalSearchParams<{ shop: string; screen: string[] }>();
  const state = useLinkedShop(shop);
  if (state === 'open') return <Redirect href={`/${screen.map(encodeURIComponent).join('/')}`} />;
  return <Screen>{state === 'opening' ? <Loading /> : <DeadEnd title="No such shop" />}</Screen>;
}
