import type { CartViewModel, PriceChange } from '@quoin/bookshop';
import { usePrice, useSettled } from '@quoin/bookshop/react';
import type { ReactNode, Ref } from 'react';
import { Button } from '../../components/button';

interface PriceChangeProps {
  change: PriceChange;
  cart: CartViewModel;
  ref?: Ref<HTMLElement>;
}

/** What the shop has changed, and the only way to agree to it. The button is in no form, so Enter in a field misses it. */
export function PriceChangeCallout({ change, cart, ref }: PriceChangeProps): ReactNode {
  const { summary, reasons, totalCents } = change;
  const price = usePrice();
  const readable = useSettled(totalCents, { atFirst: false });
  return (
    <section className="callout" aria-label="Changed total" tabIndex={-1} ref={ref}>
      <div role="alert">
        <p className="title">{summary}</p>
        {reasons.map((reason, index) => (
          <p key={index}>{reason}</p>
        ))}
        <p>Nothing is ordered at this total until you accept it.</p>
      </div>
      <Button ready={readable} onPress={() => cart.acceptChange(totalCents)}>
        Accept {price(totalCents)}
      </Button>
    </section>
  );
}
