import { CartViewModel } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import { useRef, type ReactNode } from 'react';
import { Link } from 'react-router';
import { bookPath } from '../../components/books';
import { Cover } from '../../components/cover';
import { Receipt } from '../../components/receipt';
import { DeadEnd, Heading } from '../../components/states';
import { useViewModel } from '../../hooks';
import { Coupon } from './coupon';

export function CartScreen(): ReactNode {
  const cart = useViewModel(CartViewModel);
  const { lines, totals, hints } = useViewModelState(cart);
  const price = usePrice();
  const list = useRef<HTMLUListElement>(null);

  function setQuantity(index: number, bookId: string, quantity: number): void {
    // The line is about to go, and the focus with it, so hand that to a neighbour.
    const line = list.current?.children[index];
    if (quantity === 0)
      (line?.nextElementSibling ?? line?.previousElementSibling)?.querySelector('a')?.focus();
    cart.setQuantity(bookId, quantity);
  }

  if (lines.length === 0)
    return <DeadEnd title="Your cart is empty" text="Each shop keeps a cart of its own." />;
  return (
    <div className="screen">
      <Heading text="Your cart" />
      <div className="columns">
        <ul className="lines" ref={list}>
          {lines.map(({ book, quantity, totalCents, canAddMore, shortage }, index) => (
            <li key={book.id}>
              <Cover book={book} />
              <div>
                <Link className="title" to={bookPath(book)}>
                  {book.title}
                </Link>
                <p className="author">{book.author}</p>
                {shortage && <p className="problem">{shortage}</p>}
                <div className="actions">
                  <div className="stepper">
                    <button
                      aria-label={`One fewer of ${book.title}`}
                      onClick={() => setQuantity(index, book.id, quantity - 1)}
                    >
                      −
                    </button>
                    <output aria-label={`Copies of ${book.title}`}>{quantity}</output>
                    <button
                      aria-label={`One more of ${book.title}`}
                      aria-disabled={!canAddMore}
                      onClick={() => canAddMore && cart.setQuantity(book.id, quantity + 1)}
                    >
                      +
                    </button>
                  </div>
                  <button className="link" onClick={() => setQuantity(index, book.id, 0)}>
                    Remove<span className="unseen"> {book.title}</span>
                  </button>
                </div>
              </div>
              <p className="price">{price(totalCents)}</p>
            </li>
          ))}
        </ul>
        <section className="panel" aria-label="Summary">
          <Coupon cart={cart} />
          <Receipt totals={totals} />
          {hints.map((hint, index) => (
            <p key={index} className="hint">
              On offer: {hint}
            </p>
          ))}
          <Link className="button" to="/checkout">
            Check out
          </Link>
        </section>
      </div>
    </div>
  );
}
