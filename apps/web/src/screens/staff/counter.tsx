import {
  CurrentShop,
  describeOrder,
  StaffOrdersViewModel,
  type Order,
  type OrderStatus,
} from '@quoin/bookshop';
import { useViewModelState } from '@quoin/bookshop/react';
import type { FormEvent, ReactNode } from 'react';
import { Field } from '../../components/field';
import { Receipt } from '../../components/receipt';
import { ShowMore } from '../../components/show-more';
import { Failed, Heading, Loading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import { usePermissions } from './frame';
import { typedIn } from './typed';

export function CounterScreen(): ReactNode {
  const counter = useViewModel(StaffOrdersViewModel);
  const { orders, loading, nextCursor, error, refusals } = useViewModelState(counter);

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
          <Entry key={order.id} order={order} refusal={refusals[order.id]} counter={counter} />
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
  counter: StaffOrdersViewModel;
}

function Entry({ order, refusal, counter }: EntryProps): ReactNode {
  const { id, customer } = order;
  const { status, placedAt } = describeOrder(order, useInject(CurrentShop));
  const mayClose = usePermissions().includes('orders:write') && order.status === 'placed';
  const whose = <span className="unseen"> for {customer.name}</span>;

  function cancel(): void {
    const question = `Cancel the order of ${customer.name}? Its books go back on sale, and this cannot be undone.`;
    if (confirm(question)) void counter.cancel(id);
  }

  return (
    <li tabIndex={-1}>
      <div>
        <p className="eyebrow" role="status" data-status={order.status}>
          {status}
        </p>
        <h2>{customer.name}</h2>
        <p>{customer.email}</p>
        <p className="hint">
          Order {id}
          <br />
          Placed {placedAt}
        </p>
        {mayClose && (
          <div className="actions">
            <button className="button" onClick={() => void counter.collect(id)}>
              Mark collected{whose}
            </button>
            <button className="button quiet" onClick={cancel}>
              Cancel order{whose}
            </button>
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
