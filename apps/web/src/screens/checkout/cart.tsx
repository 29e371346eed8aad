import { CartViewModel, PendingOrderViewModel } from '@quoin/bookshop';
import { usePrice, useSettled, useTypedCode, useViewModelState } from '@quoin/bookshop/react';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { bookPath } from '../../components/books';
import { Button } from '../../components/button';
import { Cover } from '../../components/cover';
import { Receipt } from '../../components/receipt';
import { DeadEnd, Heading } from '../../components/states';
import { useViewModel } from '../../hooks';
import { Coupon } from './coupon';
import { PendingOrderCallout } from './pending-order';
import { PriceChangeCallout } from './price-change';

export function CartScreen(): ReactNode {
  const cart = useViewModel(CartViewModel);
  const pending = useViewModel(PendingOrderViewModel);
  const { lines, totals, hints, change, obstacle, coupon } = useViewModelState(cart);
  const waiting = useViewModelState(pending, ({ order }) => order !== undefined);
  const [code, setCode] = useTypedCode(cart);
  // When a line goes, the next one's buttons move under the pointer.
  const settled = useSettled(lines.length);
  const navigate = useNavigate();
  const price = usePrice();
  const list = useRef<HTMLUListElement>(null);

  function setQuantity(index: number, bookId: string, quantity: number): void {
    // The line is about to go, and the focus with it, so hand that to a neighbour.
    const line = list.current?.children[index];
    if (quantity === 0)
      (line?.nextElementSibling ?? line?.previousElementSibling)?.querySelector('a')?.focus();
    cart.setQuantity(bookId, quantity);
  }

  async function checkOut(event: MouseEvent): Promise<void> {
    if (coupon || code.trim() === '') return;
    event.preventDefault();
    if (await cart.readyToCheckOut(code)) await navigate('/checkout');
    else document.getElementById('coupon')?.focus();
  }

  if (lines.length === 0) {
    return (
      <>
        <DeadEnd title="Your cart is empty" text="Each shop keeps a cart of its own." />
        <PendingOrderCallout pending={pending} />
      </>
    );
  }
  return (
    <div className="screen">
      <Heading text="Your cart" />
      <PendingOrderCallout pending={pending} />
      {change && !waiting && <PriceChangeCallout change={change} cart={cart} />}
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
                    <Button
                      className=""
                      aria-label={`One fewer of ${book.title}`}
                      ready={settled}
                      onPress={() => setQuantity(index, book.id, quantity - 1)}
                    >
                      −
                    </Button>
                    <output aria-label={`Copies of ${book.title}`}>{quantity}</output>
                    <button
                      aria-label={`One more of ${book.title}`}
                      aria-disabled={!canAddMore}
                      onClick={() => canAddMore && cart.setQuantity(book.id, quantity + 1)}
                    >
                      +
                    </button>
                  </div>
                  <Button className="link" ready={settled} onPress={() => setQuantity(index, book.id, 0)}>
                    Remove<span className="unseen"> {book.title}</span>
                  </Button>
                </div>
              </div>
              <p className="price">{price(totalCents)}</p>
            </li>
          ))}
        </ul>
        <section className="panel" aria-label="Summary">
          <Coupon cart={cart} code={code} setCode={setCode} />
          <Receipt totals={totals} />
          {hints.map((hint, index) => (
            <p key={index} className="hint">
              On offer: {hint}
            </p>
          ))}
          {obstacle && <p className="problem">{obstacle}</p>}
          {obstacle || waiting ? (
            <Button ready={false}>Check out</Button>
          ) : (
            <Link className="button" to="/checkout" onClick={(event) => void checkOut(event)}>
              Check out
            </Link>
          )}
        </section>
      </div>
    </div>
  );
}
