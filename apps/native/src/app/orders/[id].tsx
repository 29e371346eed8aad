import { CurrentShop, describeOrder, OrderViewModel } from '@quoin/bookshop';
import { useViewModelState } from '@quoin/bookshop/react';
import { router, useLocalSearchParams } from 'expo-router';
import type { ReactNode } from 'react';
import { Text } from 'react-native';
import { Button } from '../../components/controls';
import { Receipt } from '../../components/receipt';
import { Screen } from '../../components/screen';
import { Absent } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import { type } from '../../theme';

export default function OrderScreen(): ReactNode {
  const { id } = useLocalSearchParams<{ id: string }>();
  const shop = useInject(CurrentShop);
  const model = useViewModel(OrderViewModel, { args: [id] });
  const { order, ...request } = useViewModelState(model);
  if (!order)
    return (
      <Screen>
        <Absent {...request} title="No such order" retry={() => model.refresh()} />
      </Screen>
    );
  const { status, heading, advice, placedAt } = describeOrder(order, shop);
  return (
    <Screen>
      <Text style={[type.eyebrow, type.centred]}>{status}</Text>
      <Text role="heading" style={[type.display, type.centred]}>
        {heading}
      </Text>
      <Text style={[type.blurb, type.centred]}>{advice}</Text>
      <Receipt lines={order.lines} totals={order} />
      <Text selectable style={[type.small, type.centred]}>
        Order {order.id}
        {'\n'}Placed {placedAt}
      </Text>
      <Button look="quiet" text="Keep browsing" onPress={() => router.dismissTo('/')} />
    </Screen>
  );
}
