import type { Book } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import type { Cart } from './cart';

/** How many copies the cart holds. */
export interface AddToCartState {
  readonly count: number;
}

/** The cart as other screens see it: a count, and a way to add a book. */
export class AddToCartViewModel extends ViewModel<
  AddToCartState,
  { readonly toast: string; readonly refused?: boolean }
> {
  readonly #cart: Cart;

  constructor(cart: Cart) {
    super(count(cart));
    this.#cart = cart;
  }

  protected override onStart(): void {
    const show = (): void => this.update(count(this.#cart));
    this.onClear(this.#cart.subscribe(show));
    show();
  }

  add(book: Book): void {
    const toasts = {
      added: `${book.title} is in your cart.`,
      'no-more-copies': `There are no more copies of ${book.title} to add.`,
      'cart-full': 'Your cart is full. Place this order first.',
    };
    const outcome = this.#cart.add(book);
    this.emit({ toast: toasts[outcome], ...(outcome !== 'added' && { refused: true }) });
  }
}

function count(cart: Cart): AddToCartState {
  return { count: cart.contents.lines.reduce((sum, line) => sum + line.quantity, 0) };
}
