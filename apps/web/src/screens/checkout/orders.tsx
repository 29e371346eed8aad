import { CurrentShop, describeOrder, PendingOrderViewModel, ReceiptsViewModel } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { receiptPath } from '../../components/receipt';
import { DeadEnd, Heading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import { PendingOrderCallout } from './pending-order';

export function OrdersScreen(): ReactNode {
  const shop = useInject(CurrentShop);
  const { orders } = useViewModelState(useViewModel(ReceiptsViewModel));
  const pending = useViewModel(PendingOrderViewModel);
  const waiting = useViewModelState(pending, ({ order }) => order !== undefined);
  const price = usePrice();
  if (orders.length === 0 && !waiting)
    return (
      <DeadEnd
        title="No orders yet"
        text={`This browser has no receipt from ${shop.name}. Each shop has a list of its own.`}
      />
    );
  return (
    <div className="screen">
      <Heading text="Your orders" />
      <p className="blurb">From {shop.name}, on this browser. Each shop has a list of its own.</p>
      <PendingOrderCallout pending={pending} />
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
