import { CartViewModel, CheckoutViewModel } from '@quoin/bookshop';
import { useViewModelEffect, useViewModelState } from '@quoin/bookshop/react';
import { router } from 'expo-router';
import { useRef, type ReactNode } from 'react';
import { Text, type TextInput } from 'react-native';
import { Button, Field, Problem } from '../components/controls';
import { Receipt } from '../components/receipt';
import { Screen } from '../components/screen';
import { DeadEnd, Loading } from '../components/states';
import { useViewModel } from '../hooks';
import { type } from '../theme';

export default function CheckoutScreen(): ReactNode {
  const checkout = useViewModel(CheckoutViewModel);
  const { customer, fieldErrors, sending, placed, error } = useViewModelState(checkout);
  const { lines, totals } = useViewModelState(useViewModel(CartViewModel));
  const name = useRef<TextInput>(null);
  const email = useRef<TextInput>(null);

  useViewModelEffect(checkout, (effect) => {
    if (effect.type === 'invalid') return { name, email }[effect.field].current?.focus();
    // Back from the confirmation leads home, and not through an empty cart.
    router.dismissTo('/');
    router.push({ pathname: '/orders/[id]', params: { id: effect.orderId } });
  });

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
      {error !== undefined && <Problem text={error} />}
      <Button
        text={sending ? 'Sending…' : 'Place order'}
        disabled={sending}
        onPress={() => checkout.submit()}
      />
    </Screen>
  );
}
