import {
  CurrentShop,
  describeOrder,
  StaffOrdersViewModel,
  type Order,
  type OrderStatus,
} from '@quoin/bookshop';
import { useSettled, useViewModelState } from '@quoin/bookshop/react';
import type { FormEvent, ReactNode } from 'react';
import { Button } from '../../components/button';
import { Field } from '../../components/field';
import { Receipt } from '../../components/receipt';
import { ShowMore } from '../../components/show-more';
import { Failed, Heading, Loading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import { usePermissions } from './frame';
import { typedIn } from './typed';

export function CounterScreen(): ReactNode {
  const counter = useViewModel(StaffOrdersViewModel);
  const { orders, loading, nextCursor, error, refusals, changing } = useViewModelState(counter);

  function search(event: FormEvent<HTMLFormElement>): void {
    const { q, status } = typedIn(event, 'q', 'status');
    void counter.search(q, (status || undefined) as OrderStatus | undefined);
  }

  return (
    <div className="screen">
      <Heading text="Orders" />
      <form className="filters" onSubmit={search}>
        <Field label="Name, email or order number" name="q" maxLength={100} autoComplete="off" />
        <div className="field">
          <label htmlFor="status">Status</label>
          <select id="status" name="status" onChange={(event) => event.target.form?.requestSubmit()}>
            <option value="">Any</option>
            <option value="placed">To collect</option>
            <option value="collected">Collected</option>
            <option value="cancelled">Cancelled</option>
            <option value="expired">Expired</option>
          </select>
        </div>
        <button className="button quiet">Find</button>
      </form>
      <ul className="ledger">
        {orders.map((order) => (
          <Entry
            key={order.id}
            order={order}
            refusal={refusals[order.id]}
            changing={changing.includes(order.id)}
            counter={counter}
          />
        ))}
      </ul>
      <ShowMore
        count={orders.length}
        hasMore={nextCursor !== null}
        loading={loading}
        loadMore={() => counter.loadMore()}
      />
      {error && <Failed message={error} retry={() => counter.refresh()} />}
      {orders.length === 0 &&
        !error &&
        (loading ? (
          <Loading />
        ) : (
          <p className="state" role="status">
            No orders found.
          </p>
        ))}
    </div>
  );
}

interface EntryProps {
  order: Order;
  refusal: string | undefined;
  changing: boolean;
  counter: StaffOrdersViewModel;
}

function Entry({ order, refusal, changing, counter }: EntryProps): ReactNode {
  const { id, customer } = order;
  const { status, placedAt } = describeOrder(order, useInject(CurrentShop));
  const mayChange = usePermissions().includes('orders:write');
  // Undo appears where Mark collected was.
  const ready = useSettled(order.status) && !changing;
  const whose = <span className="unseen"> for {customer.name}</span>;

  function cancel(): void {
    const question = `Cancel the order of ${customer.name}? Its books go back on sale, and this cannot be undone.`;
    if (confirm(question)) void counter.cancel(id);
  }

  return (
    <li tabIndex={-1}>
      <div>
        <p className="eyebrow" role="status" data-status={order.status}>
          {changing ? 'Saving…' : status}
        </p>
        <h2>{customer.name}</h2>
        <p>{customer.email}</p>
        <p className="hint">
          Order {id}
          <br />
          Placed {placedAt}
        </p>
        {mayChange && order.status === 'placed' && (
          <div className="actions">
            <Button ready={ready} onPress={() => counter.collect(id)}>
              Mark collected{whose}
            </Button>
            <Button className="button quiet" ready={ready} onPress={cancel}>
              Cancel order{whose}
            </Button>
          </div>
        )}
        {mayChange && order.status === 'collected' && (
          <div className="actions">
            <Button className="button quiet" ready={ready} onPress={() => counter.reopen(id)}>
              Undo collection{whose}
            </Button>
          </div>
        )}
        {refusal && (
          <p className="problem" role="alert">
            {refusal}
          </p>
        )}
      </div>
      <Receipt lines={order.lines} totals={order} />
    </li>
  );
}
