import { CurrentShop, describeOrder, OrderViewModel } from '@quoin/bookshop';
import { useSettled, useViewModelState } from '@quoin/bookshop/react';
import { router, useLocalSearchParams } from 'expo-router';
import type { ReactNode } from 'react';
import { Text } from 'react-native';
import { Button, Problem } from '../../components/controls';
import { Receipt } from '../../components/receipt';
import { Screen } from '../../components/screen';
import { Absent } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import { type } from '../../theme';

export default function OrderScreen(): ReactNode {
  const { id } = useLocalSearchParams<{ id: string }>();
  const shop = useInject(CurrentShop);
  const model = useViewModel(OrderViewModel, { args: [id] });
  const { order, kept, unknownToShop, ...request } = useViewModelState(model);
  const settled = useSettled(kept);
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
      {unknownToShop ? (
        <Problem
          text={`${shop.name} has no record of this order. This is the receipt that was saved on this device.`}
        />
      ) : (
        <Text style={[type.blurb, type.centred]}>{advice}</Text>
      )}
      <Receipt lines={order.lines} totals={order} />
      <Text selectable style={[type.small, type.centred]}>
        Order {order.id}
        {'\n'}Placed {placedAt}
      </Text>
      <Button look="quiet" text="Keep browsing" onPress={() => router.dismissTo('/')} />
      <Button
        look="link"
        text={`${kept ? 'Remove from' : 'Add to'} Your orders`}
        disabled={!settled}
        onPress={() => model.setKept(!kept)}
      />
    </Screen>
  );
}
