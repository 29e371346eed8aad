import { CartViewModel, CheckoutViewModel, CurrentShop, type Customer } from '@quoin/bookshop';
import { useViewModelEffect, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { Field } from '../../components/field';
import { DeadEnd, Heading, Loading } from '../../components/states';
import { Receipt, receiptPath } from '../../components/receipt';
import { useInject, useViewModel } from '../../hooks';

export function DetailsScreen(): ReactNode {
  const shop = useInject(CurrentShop);
  const checkout = useViewModel(CheckoutViewModel);
  const { sending, placed, error } = useViewModelState(checkout, ({ sending, placed, error }) => ({
    sending,
    placed,
    error,
  }));
  const { lines, totals } = useViewModelState(useViewModel(CartViewModel));
  const navigate = useNavigate();

  useViewModelEffect(checkout, (effect) => {
    if (effect.type === 'invalid') document.getElementById(effect.field)?.focus();
    else void navigate(receiptPath(shop, effect.orderId), { replace: true });
  });

  if (lines.length === 0) {
    return sending || placed ? (
      <Loading />
    ) : (
      <DeadEnd title="Your cart is empty" text="There is nothing to order yet." />
    );
  }
  return (
    <div className="screen">
      <Heading text="Checkout" />
      <div className="columns">
        <form
          className="details"
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            void checkout.submit();
          }}
        >
          <p className="blurb">{shop.name} puts your books aside. You pay when you collect them.</p>
          <CustomerField checkout={checkout} name="name" label="Name" type="text" />
          <CustomerField checkout={checkout} name="email" label="Email" type="email" />
          {error && (
            <p className="problem" role="alert">
              {error}
            </p>
          )}
          <div className="actions">
            {/* The second half of a double click must not agree to a total that the first has just brought up. */}
            <button
              className="button"
              aria-disabled={sending}
              onClick={(event) => event.detail > 1 && event.preventDefault()}
            >
              {sending ? 'Sending…' : 'Place order'}
            </button>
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
