import { CartViewModel, CheckoutViewModel, PendingOrderViewModel } from '@quoin/bookshop';
import { usePrice, useSettled, useViewModelEffect, useViewModelState } from '@quoin/bookshop/react';
import { router } from 'expo-router';
import { useRef, type ReactNode } from 'react';
import { Text, type TextInput } from 'react-native';
import { PendingOrderCallout, PriceChangeCallout } from '../components/callouts';
import { Button, Field, Problem } from '../components/controls';
import { Receipt } from '../components/receipt';
import { Screen } from '../components/screen';
import { DeadEnd, Loading } from '../components/states';
import { useViewModel } from '../hooks';
import { type } from '../theme';

export default function CheckoutScreen(): ReactNode {
  const checkout = useViewModel(CheckoutViewModel);
  const { customer, fieldErrors, sending, placed, error, step } = useViewModelState(checkout);
  const cart = useViewModel(CartViewModel);
  const pending = useViewModel(PendingOrderViewModel);
  const { lines, totals, change, obstacle } = useViewModelState(cart);
  const price = usePrice();
  // Accepting a change moves the order button, and the second half of a double tap must miss it.
  const settled = useSettled(step === 'changed');
  const problem = error ?? obstacle;
  const name = useRef<TextInput>(null);
  const email = useRef<TextInput>(null);

  useViewModelEffect(checkout, (effect) => {
    if (effect.type === 'invalid') return { name, email }[effect.field].current?.focus();
    // Back from the confirmation leads home, and not through an empty cart.
    router.dismissTo('/');
    router.push({ pathname: '/orders/[id]', params: { id: effect.orderId } });
  });

  if (!sending && step !== 'ready' && step !== 'changed')
    return (
      <Screen>
        <PendingOrderCallout pending={pending} />
      </Screen>
    );
  if (lines.length === 0)
    return <Screen>{sending || placed ? <Loading /> : <DeadEnd title="Your cart is empty" />}</Screen>;
  return (
    <Screen>
      <Text style={type.blurb}>The shop puts your books aside. You pay when you collect them.</Text>
      <Field
        ref={name}
        label="Name"
        autoComplete="name"
        value={customer.name}
        problem={fieldErrors.name}
        onChangeText={(text) => checkout.edit('name', text)}
      />
      <Field
        ref={email}
        label="Email"
        autoComplete="email"
        inputMode="email"
        autoCapitalize="none"
        value={customer.email}
        problem={fieldErrors.email}
        onChangeText={(text) => checkout.edit('email', text)}
      />
      <Receipt lines={lines} totals={totals} />
      {problem !== undefined && <Problem text={problem} />}
      {step === 'changed' && change && <PriceChangeCallout change={change} cart={cart} />}
      <Button
        text={sending ? 'Sending…' : `Place order · ${price(totals.totalCents)}`}
        disabled={step !== 'ready' || !settled || sending || obstacle !== undefined}
        onPress={() => checkout.place()}
      />
    </Screen>
  );
}
