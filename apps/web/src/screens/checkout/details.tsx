import {
  CartViewModel,
  CheckoutViewModel,
  CurrentShop,
  PendingOrderViewModel,
  type Customer,
} from '@quoin/bookshop';
import { usePrice, useSettled, useViewModelEffect, useViewModelState } from '@quoin/bookshop/react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { Button } from '../../components/button';
import { Field } from '../../components/field';
import { Receipt, receiptPath } from '../../components/receipt';
import { DeadEnd, Heading, Loading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import { PendingOrderCallout } from './pending-order';
import { PriceChangeCallout } from './price-change';

export function DetailsScreen(): ReactNode {
  const shop = useInject(CurrentShop);
  const checkout = useViewModel(CheckoutViewModel);
  const cart = useViewModel(CartViewModel);
  const pending = useViewModel(PendingOrderViewModel);
  const { step, sending, placed, error } = useViewModelState(
    checkout,
    ({ step, sending, placed, error }) => ({ step, sending, placed, error }),
  );
  const { lines, totals, change, obstacle } = useViewModelState(cart);
  const price = usePrice();
  const navigate = useNavigate();
  const question = useRef<HTMLElement>(null);
  // Accepting a change moves the order button, and the second half of a double click must miss it.
  const settled = useSettled(step === 'changed');
  const asking = step === 'changed' ? change : undefined;

  useViewModelEffect(checkout, (effect) => {
    if (effect.type === 'invalid') document.getElementById(effect.field)?.focus();
    else void navigate(receiptPath(shop, effect.orderId), { replace: true });
  });
  // On a small screen it may be out of sight.
  useEffect(() => void question.current?.scrollIntoView({ block: 'nearest' }), [asking?.totalCents]);

  if (!sending && step !== 'ready' && step !== 'changed') {
    return (
      <div className="screen">
        <Heading text="Checkout" />
        <PendingOrderCallout pending={pending} />
      </div>
    );
  }
  if (lines.length === 0) {
    return sending || placed ? (
      <Loading />
    ) : (
      <DeadEnd title="Your cart is empty" text="There is nothing to order yet." />
    );
  }
  const problem = error ?? obstacle;
  return (
    <div className="screen">
      <Heading text="Checkout" />
      {asking && <PriceChangeCallout change={asking} cart={cart} ref={question} />}
      <div className="columns">
        <form
          className="details"
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            void checkout.place();
          }}
        >
          <p className="blurb">{shop.name} puts your books aside. You pay when you collect them.</p>
          <CustomerField checkout={checkout} name="name" label="Name" type="text" />
          <CustomerField checkout={checkout} name="email" label="Email" type="email" />
          {problem && (
            <p className="problem" role="alert">
              {problem}
            </p>
          )}
          {asking && <p className="problem">The total has changed. Accept it above to go on.</p>}
          <div className="actions">
            <Button type="submit" ready={step === 'ready' && settled && !sending && !obstacle}>
              {sending ? 'Sending…' : `Place order · ${price(totals.totalCents)}`}
            </Button>
            <Link className="link" to="/cart">
              Back to the cart
            </Link>
          </div>
        </form>
        <section className="panel" aria-label="Summary">
          <Receipt lines={lines} totals={totals} />
        </section>
      </div>
    </div>
  );
}

interface CustomerFieldProps {
  checkout: CheckoutViewModel;
  name: keyof Customer;
  label: string;
  type: string;
}

function CustomerField({ checkout, name, label, type }: CustomerFieldProps): ReactNode {
  const text = useViewModelState(checkout, (state) => state.customer[name]);
  const problem = useViewModelState(checkout, (state) => state.fieldErrors[name]);
  return (
    <Field
      id={name}
      label={label}
      type={type}
      autoComplete={name}
      required
      value={text}
      problem={problem}
      onChange={(event) => checkout.edit(name, event.target.value)}
    />
  );
}
