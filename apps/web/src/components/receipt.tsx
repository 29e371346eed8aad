import type { OrderLine, Shop, Totals } from '@quoin/bookshop';
import { usePrice } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';

/** A receipt's address names its shop, so that it opens in any browser. */
export function receiptPath(shop: Shop, orderId: string): string {
  return `/shops/${shop.id}/orders/${orderId}`;
}

export function Receipt({ lines = [], totals }: { lines?: readonly OrderLine[]; totals: Totals }): ReactNode {
  const price = usePrice();
  return (
    <dl className="receipt">
      {lines.map(({ bookId, title, quantity, unitPriceCents }) => (
        <div key={bookId}>
          <dt>
            {quantity} × {title}
          </dt>
          <dd>{price(quantity * unitPriceCents)}</dd>
        </div>
      ))}
      <div className="subtotal">
        <dt>Subtotal</dt>
        <dd>{price(totals.subtotalCents)}</dd>
      </div>
      {totals.discounts.map(({ label, amountCents }, index) => (
        <div key={index} className="discount">
          <dt>{label}</dt>
          <dd>−{price(amountCents)}</dd>
        </div>
      ))}
      <div className="total">
        <dt>Total</dt>
        <dd>{price(totals.totalCents)}</dd>
      </div>
    </dl>
  );
}
