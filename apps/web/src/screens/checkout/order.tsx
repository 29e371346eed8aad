import { CurrentShop, describeOrder, OrderViewModel } from '@quoin/bookshop';
import { useSettled, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { Button } from '../../components/button';
import { Receipt } from '../../components/receipt';
import { Awaited, DeadEnd, Heading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';

export function OrderScreen(): ReactNode {
  const { id = '' } = useParams();
  const shop = useInject(CurrentShop);
  const model = useViewModel(OrderViewModel, { args: [id] });
  const { order, loading, error, kept, unknownToShop } = useViewModelState(model);
  const settled = useSettled(kept);
  if (!order) {
    if (loading || error)
      return <Awaited title="Receipt" error={loading ? undefined : error} retry={() => model.refresh()} />;
    return (
      <DeadEnd
        title="No such order"
        text={`${shop.name} has none at this address. Was it from another shop?`}
      />
    );
  }
  const { status, heading, advice, placedAt } = describeOrder(order, shop);
  return (
    <div className="screen confirmation">
      <p className="eyebrow">{status}</p>
      <Heading text={heading} />
      {unknownToShop ? (
        <p className="problem" role="alert">
          {shop.name} has no record of this order. This is the receipt that was saved on this device.
        </p>
      ) : (
        <p className="blurb">{advice}</p>
      )}
      <section className="panel" aria-label="Receipt">
        <Receipt lines={order.lines} totals={order} />
        <p className="hint">
          Order {order.id}
          <br />
          Placed {placedAt}
        </p>
      </section>
      <Link className="link" to="/">
        Keep browsing
      </Link>
      <Button className="link" ready={settled} onPress={() => model.setKept(!kept)}>
        {kept ? 'Remove from' : 'Add to'} Your orders
      </Button>
    </div>
  );
}
