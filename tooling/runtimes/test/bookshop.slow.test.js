import { expect, test } from 'vitest';
import { engines, outputOnHermes } from '../engines.js';

test.skipIf(!engines.hermes)(
  "the umbrella's view models take an order on the Hermes VM, across going offline and a restart",
  async () => {
    const seen = JSON.parse(await outputOnHermes('bookshop/journey.js'));
    const order = {
      key: seen.sent?.[0]?.key,
      items: [{ bookId: 'therese', quantity: 2 }],
      customer: { name: 'A. Reader', email: 'reader@example.com' },
      couponCode: 'WELCOME',
      expectedTotalCents: 1618,
    };
    expect(seen).toEqual({
      sections: ['All books'],
      listed: ['Nana', 'Thérèse Raquin'],
      foundOffline: ['Thérèse Raquin'],
      totalCents: 1618,
      error: expect.stringContaining('Your cart is kept'),
      effects: [{ type: 'placed', orderId: 'o1' }],
      confirmed: 'o1',
      sent: [order, order],
    });
    expect(order.key).toMatch(/^id-/);
  },
);
