import type { Shop } from '@quoin/data';
import type { Order, OrderLine } from './order';

/** An order in words, as every host's receipt has it. */
export interface OrderDescription {
  readonly status: string;
  readonly heading: string;
  /** What the buyer should do, or what has happened. */
  readonly advice: string;
  readonly placedAt: string;
}

/** Describes an order. Times are the device's, and say which zone that is. */
export function describeOrder(order: Order, shop: Shop): OrderDescription {
  const placedAt = timeOf(order.placedAt);
  const heading = `Thank you, ${order.customer.name}`;
  switch (order.status ?? 'placed') {
    case 'placed': {
      const until = order.collectBy ? ` until ${timeOf(order.collectBy)}` : '';
      const advice = `Your books are put aside at ${shop.name}${until}. Show this receipt, and pay when you collect them.`;
      return { status: 'To collect', heading, advice, placedAt };
    }
    case 'collected':
      return {
        status: 'Collected',
        heading,
        advice: `These books were collected at ${shop.name}.`,
        placedAt,
      };
    case 'cancelled': {
      const advice = `${shop.name} has cancelled it, and there is nothing to pay.`;
      return { status: 'Cancelled', heading: 'This order was cancelled', advice, placedAt };
    }
    case 'expired': {
      const advice = 'It was not collected in time, so the books are on sale again. There is nothing to pay.';
      return { status: 'Expired', heading: 'This order has expired', advice, placedAt };
    }
  }
}

/** An order's books on one line. */
export function describeLines(lines: readonly Pick<OrderLine, 'quantity' | 'title'>[]): string {
  return lines.map(({ quantity, title }) => `${quantity} × ${title}`).join('; ');
}

/** In English, as is the sentence around it. The month is a word, so no reader mistakes it for the day. */
function timeOf(iso: string): string {
  return new Date(iso).toLocaleString('en-GB', {
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
  });
}
