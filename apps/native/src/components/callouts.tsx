import type { CartViewModel, PendingOrderViewModel, PriceChange } from '@quoin/bookshop';
import { usePrice, useSettled, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Text, View } from 'react-native';
import { layout, type } from '../theme';
import { Button, Problem } from './controls';

/** What the shop has changed, and the only way to agree to it. */
export function PriceChangeCallout({
  change,
  cart,
}: {
  change: PriceChange;
  cart: CartViewModel;
}): ReactNode {
  const { summary, reasons, totalCents } = change;
  const price = usePrice();
  const readable = useSettled(totalCents, { atFirst: false });
  return (
    <View style={layout.callout}>
      <Text role="alert" aria-live="polite" style={type.title}>
        {summary}
      </Text>
      {reasons.map((reason, index) => (
        <Text key={index} style={type.body}>
          {reason}
        </Text>
      ))}
      <Text style={type.body}>Nothing is ordered at this total until you accept it.</Text>
      <Button
        text={`Accept ${price(totalCents)}`}
        disabled={!readable}
        onPress={() => cart.acceptChange(totalCents)}
      />
    </View>
  );
}

/** An order that may or may not exist, if there is one. */
export function PendingOrderCallout({ pending }: { pending: PendingOrderViewModel }): ReactNode {
  const { order, error } = useViewModelState(pending);
  if (!order) return null;
  return (
    <View aria-live="polite" style={layout.callout}>
      <Text role="heading" style={type.heading}>
        {order.heading}
      </Text>
      <Text style={type.title}>{order.summary}</Text>
      <Text style={type.body}>{order.advice}</Text>
      {error !== undefined && <Problem text={error} />}
      {order.step !== 'sending' && (
        <Button
          text={order.step === 'checking' ? 'Checking…' : 'Check now'}
          disabled={order.step === 'checking'}
          onPress={() => pending.check()}
        />
      )}
    </View>
  );
}
