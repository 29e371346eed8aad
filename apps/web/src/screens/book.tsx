import { AddToCartViewModel, BookViewModel, describeBook, describeGenre } from '@quoin/bookshop';
import { useLatestToast, usePrice, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { Cover } from '../components/cover';
import { Awaited, DeadEnd, Heading } from '../components/states';
import { useViewModel } from '../hooks';

export function BookScreen(): ReactNode {
  const { id = '' } = useParams();
  const model = useViewModel(BookViewModel, { args: [id] });
  const cart = useViewModel(AddToCartViewModel);
  const { book, loading, error } = useViewModelState(model);
  const { count } = useViewModelState(cart);
  const price = usePrice();
  const toast = useLatestToast(model, cart);

  if (!book) {
    if (loading || error)
      return <Awaited title="Book" error={loading ? undefined : error} retry={() => model.refresh()} />;
    return <DeadEnd title="No such book" text="This shop does not sell it." />;
  }
  const { year, stock } = describeBook(book);
  return (
    <article className="screen book">
      <div className="mount">
        <Cover book={book} />
      </div>
      <div>
        <p className="eyebrow">
          <Link to={`/search?${new URLSearchParams({ genre: book.genre })}`}>
            {describeGenre(book.genre)}
          </Link>{' '}
          · {year}
        </p>
        <Heading text={book.title} />
        <p className="byline">{book.author}</p>
        <p className="blurb">{book.description}</p>
        <p className="offer">
          <strong>{price(book.priceCents)}</strong> {stock}
        </p>
        <div className="actions">
          <button className="button" disabled={book.stock === 0} onClick={() => cart.add(book)}>
            Add to cart
          </button>
          <button className="button quiet" onClick={() => void model.share()}>
            Copy link
          </button>
        </div>
        <p className="toast">
          <span role="status" className={toast?.refused ? 'problem' : undefined}>
            {toast?.toast}
          </span>
          {count > 0 && (
            <Link className="link" to="/cart">
              View cart
            </Link>
          )}
        </p>
      </div>
    </article>
  );
}
