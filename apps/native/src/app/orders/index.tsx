import { CurrentShop, describeOrder, PendingOrderViewModel, ReceiptsViewModel } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import { router } from 'expo-router';
import type { ReactNode } from 'react';
import { Pressable, Text, View } from 'react-native';
import { PendingOrderCallout } from '../../components/callouts';
import { Screen } from '../../components/screen';
import { DeadEnd } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import { layout, type } from '../../theme';

export default function OrdersScreen(): ReactNode {
  const shop = useInject(CurrentShop);
  const { orders } = useViewModelState(useViewModel(ReceiptsViewModel));
  const pending = useViewModel(PendingOrderViewModel);
  const waiting = useViewModelState(pending, ({ order }) => order !== undefined);
  const price = usePrice();
  return (
    <Screen>
      <Text style={type.blurb}>From {shop.name}, on this device. Each shop has a list of its own.</Text>
      <PendingOrderCallout pending={pending} />
      {orders.length === 0 && !waiting && <DeadEnd title="No orders yet" />}
      {orders.map((order) => {
        const { status, placedAt } = describeOrder(order, shop);
        return (
          <Pressable
            key={order.id}
            role="link"
            onPress={() => router.push({ pathname: '/orders/[id]', params: { id: order.id } })}
            style={[layout.row, layout.ruled]}
          >
            <View style={layout.grow}>
              <Text style={type.title}>{order.lines.map(({ title }) => title).join('; ')}</Text>
              <Text style={type.small}>
                {status} · Placed {placedAt}
              </Text>
            </View>
            <Text style={type.body}>{price(order.totalCents)}</Text>
          </Pressable>
        );
      })}
    </Screen>
  );
}
