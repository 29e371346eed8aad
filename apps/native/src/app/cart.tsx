import { CartViewModel, type CartState } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import { router } from 'expo-router';
import { useState, type ReactNode } from 'react';
import { AccessibilityInfo, Text, View } from 'react-native';
import { Button, Field, Problem } from '../components/controls';
import { Cover } from '../components/cover';
import { Receipt } from '../components/receipt';
import { Screen } from '../components/screen';
import { DeadEnd } from '../components/states';
import { useViewModel } from '../hooks';
import { layout, type } from '../theme';

export default function CartScreen(): ReactNode {
  const cart = useViewModel(CartViewModel);
  const { lines, totals, hints, coupon, checkingCoupon, couponError } = useViewModelState(cart);
  const [code, setCode] = useState('');
  if (lines.length === 0)
    return (
      <Screen>
        <DeadEnd title="Your cart is empty" />
      </Screen>
    );
  const submit = (): unknown => (coupon ? cart.removeCoupon() : cart.applyCoupon(code));
  return (
    <Screen>
      {lines.map((line) => (
        <Line key={line.bookId} line={line} cart={cart} />
      ))}
      <Field
        label="Coupon code"
        value={coupon?.code ?? code}
        readOnly={coupon !== undefined}
        problem={coupon ? coupon.refusal : couponError}
        autoCapitalize="characters"
        maxLength={64}
        onChangeText={setCode}
        onSubmitEditing={submit}
      >
        <Button look="quiet" text={coupon ? 'Remove' : 'Apply'} disabled={checkingCoupon} onPress={submit} />
      </Field>
      <Receipt totals={totals} />
      {hints.map((hint, index) => (
        <Text key={index} style={type.small}>
          On offer: {hint}
        </Text>
      ))}
      <Button text="Check out" onPress={() => router.push('/checkout')} />
    </Screen>
  );
}

function Line({ line, cart }: { line: CartState['lines'][number]; cart: CartViewModel }): ReactNode {
  const { book, title, quantity, totalCents, canAddMore, shortage } = line;
  const price = usePrice();

  function setQuantity(copies: number): void {
    cart.setQuantity(book.id, copies);
    // The line goes from under a screen reader's cursor.
    if (copies === 0) AccessibilityInfo.announceForAccessibility(`${title} was removed from your cart.`);
  }

  return (
    <View style={layout.row}>
      <Cover book={book} width={68} />
      <View style={[layout.grow, layout.stack]}>
        <View style={layout.row}>
          <View style={layout.grow}>
            <Text style={type.title}>{title}</Text>
            <Text style={type.small}>{book.author}</Text>
          </View>
          <Text style={type.body}>{price(totalCents)}</Text>
        </View>
        {shortage !== undefined && <Problem text={shortage} />}
        <View style={layout.row}>
          <Button
            look="quiet"
            text="−"
            label={`One fewer of ${title}`}
            onPress={() => setQuantity(quantity - 1)}
          />
          <Text style={type.body}>{quantity}</Text>
          <Button
            look="quiet"
            text="+"
            label={`One more of ${title}`}
            disabled={!canAddMore}
            onPress={() => setQuantity(quantity + 1)}
          />
          <View style={layout.grow} />
          <Button look="link" text="Remove" label={`Remove ${title}`} onPress={() => setQuantity(0)} />
        </View>
      </View>
    </View>
  );
}
