import { CartViewModel, PendingOrderViewModel, type CartState } from '@quoin/bookshop';
import { usePrice, useSettled, useTypedCode, useViewModelState } from '@quoin/bookshop/react';
import { router } from 'expo-router';
import type { ReactNode } from 'react';
import { AccessibilityInfo, Text, View } from 'react-native';
import { PendingOrderCallout, PriceChangeCallout } from '../components/callouts';
import { Button, Field, Problem } from '../components/controls';
import { Cover } from '../components/cover';
import { Receipt } from '../components/receipt';
import { Screen } from '../components/screen';
import { DeadEnd } from '../components/states';
import { useViewModel } from '../hooks';
import { layout, type } from '../theme';

export default function CartScreen(): ReactNode {
  const cart = useViewModel(CartViewModel);
  const { lines, totals, hints, coupon, checkingCoupon, couponError, change, obstacle } =
    useViewModelState(cart);
  const pending = useViewModel(PendingOrderViewModel);
  const waiting = useViewModelState(pending, ({ order }) => order !== undefined);
  const [code, setCode] = useTypedCode(cart);
  // When a line goes, the next one's buttons move under the finger, as Remove takes the place of Apply.
  const linesSettled = useSettled(lines.length);
  const couponSettled = useSettled(coupon?.code);
  if (lines.length === 0)
    return (
      <Screen>
        <PendingOrderCallout pending={pending} />
        <DeadEnd title="Your cart is empty" />
      </Screen>
    );

  async function checkOut(): Promise<void> {
    if (await cart.readyToCheckOut(code)) router.navigate('/checkout');
  }

  return (
    <Screen>
      <PendingOrderCallout pending={pending} />
      {lines.map((line) => (
        <Line key={line.bookId} line={line} cart={cart} settled={linesSettled} />
      ))}
      <Field
        label="Coupon code"
        value={coupon?.code ?? code}
        readOnly={coupon !== undefined}
        problem={coupon ? coupon.refusal : couponError}
        autoCapitalize="characters"
        maxLength={64}
        onChangeText={setCode}
        onSubmitEditing={() => void (coupon ?? cart.applyCoupon(code))}
      >
        <Button
          look="quiet"
          text={coupon ? 'Remove' : 'Apply'}
          disabled={checkingCoupon || !couponSettled}
          onPress={() => (coupon ? cart.removeCoupon() : cart.applyCoupon(code))}
        />
      </Field>
      <Receipt totals={totals} />
      {hints.map((hint, index) => (
        <Text key={index} style={type.small}>
          On offer: {hint}
        </Text>
      ))}
      {change && !waiting && <PriceChangeCallout change={change} cart={cart} />}
      {obstacle !== undefined && <Problem text={obstacle} />}
      <Button text="Check out" disabled={obstacle !== undefined || waiting} onPress={checkOut} />
    </Screen>
  );
}

interface LineProps {
  line: CartState['lines'][number];
  cart: CartViewModel;
  settled: boolean;
}

function Line({ line, cart, settled }: LineProps): ReactNode {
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
            disabled={!settled}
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
          <Button
            look="link"
            text="Remove"
            label={`Remove ${title}`}
            disabled={!settled}
            onPress={() => setQuantity(0)}
          />
        </View>
      </View>
    </View>
  );
}
