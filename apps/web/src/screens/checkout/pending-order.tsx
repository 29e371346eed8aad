import type { PendingOrderViewModel } from '@quoin/bookshop';
import { useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button';

/** An order that may or may not exist, if there is one. */
export function PendingOrderCallout({ pending }: { pending: PendingOrderViewModel }): ReactNode {
  const { order, error } = useViewModelState(pending);
  if (!order) return null;
  return (
    <section className="callout" aria-label={order.heading} aria-live="polite">
      <h2>{order.heading}</h2>
      <p className="title">{order.summary}</p>
      <p>{order.advice}</p>
      {error && <p className="problem">{error}</p>}
      {order.step !== 'sending' && (
        <Button ready={order.step === 'unconfirmed'} onPress={() => pending.check()}>
          {order.step === 'checking' ? 'Checking…' : 'Check now'}
        </Button>
      )}
    </section>
  );
}
