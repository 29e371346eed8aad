import { CurrentShop, describeOrder, ReceiptsViewModel } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { receiptPath } from '../../components/receipt';
import { DeadEnd, Heading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';

export function OrdersScreen(): ReactNode {
  const shop = useInject(CurrentShop);
  const { orders } = useViewModelState(useViewModel(ReceiptsViewModel));
  const price = usePrice();
  if (orders.length === 0)
    return <DeadEnd title="No orders yet" text={`This browser has no receipt from ${shop.name}.`} />;
  return (
    <div className="screen">
      <Heading text="Your orders" />
      <ul className="receipts">
        {orders.map((order) => {
          const { status, placedAt } = describeOrder(order, shop);
          return (
            <li key={order.id}>
              <div>
                <Link className="title" to={receiptPath(shop, order.id)}>
                  {order.lines.map(({ title }) => title).join('; ')}
                </Link>
                <p className="hint">
                  {status} · Placed {placedAt}
                </p>
              </div>
              <p className="price">{price(order.totalCents)}</p>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
