import { expect, test } from 'vitest';
import { createContainer, defineModule, defineScope, scoped, supplied, token, within } from 'quoin';

test('nesting and links', async () => {
  // #region nesting
  const Session = defineScope('session');
  const Checkout = defineScope('checkout', { parent: Session });
  const UserId = token('UserId').of<string>();

  class Cart {
    constructor(readonly userId: string) {}
  }
  class Payment {
    constructor(readonly cart: Cart) {}
  }

  const shop = defineModule('shop', [
    within(Session, [supplied(UserId), scoped(Cart, [UserId])]),
    within(Checkout, [scoped(Payment, [Cart])]),
  ]);

  const app = createContainer({ modules: [shop] });
  const session = app.createScope(Session, { id: 'u1' }).supply(UserId, 'u1');
  const checkout = session.createScope(Checkout);
  expect(checkout.get(Payment).cart).toBe(session.get(Cart));
  // #endregion

  // #region links
  const Widget = defineScope('widget', { links: [Session] });
  const widget = app.createScope(Widget).linkTo(session);
  expect(widget.get(Cart)).toBe(session.get(Cart));

  await session.close();
  expect(() => widget.get(Cart)).toThrow('Call linkTo()');
  // #endregion
});
