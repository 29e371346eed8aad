import {
  createContainer,
  defineModule,
  defineScope,
  factory,
  param,
  scoped,
  single,
  supplied,
  token,
  within,
  withScope,
} from 'quoin';
import { expect, test } from 'vitest';

test('a Koin module in Quoin', async () => {
  // #region module
  interface Books {
    title(id: string): string;
  }
  const Books = token('Books').of<Books>();

  class ShelfBooks implements Books {
    title(id: string) {
      return `Book ${id}`;
    }
  }

  class BookPresenter {
    constructor(
      readonly id: string,
      readonly books: Books,
    ) {}
  }

  const shop = defineModule('shop', [
    single(ShelfBooks).as(Books),
    factory(BookPresenter, [param<string>(), Books]),
  ]);

  const container = createContainer({ modules: [shop] });
  await container.start();
  const presenter = container.get(BookPresenter, '42');
  // #endregion
  expect(presenter.books.title(presenter.id)).toBe('Book 42');
});

test('a Koin scope in Quoin', async () => {
  // #region scope
  const Session = defineScope('session');
  const UserId = token('UserId').of<string>();

  class Cart {
    constructor(readonly userId: string) {}
  }

  const carts = defineModule('carts', [within(Session, [supplied(UserId), scoped(Cart, [UserId])])]);
  const container = createContainer({ modules: [carts] });

  const owner = await withScope(container, Session, (session) => session.get(Cart).userId, {
    supply: [[UserId, 'ann']],
  });
  // #endregion
  expect(owner).toBe('ann');
});
