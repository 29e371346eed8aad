import type { Book, BookListViewModel } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Cover } from './cover';
import { ShowMore } from './show-more';
import { Failed, Loading } from './states';

export function bookPath({ id }: Book): string {
  return `/books/${encodeURIComponent(id)}`;
}

/** A list of books in any of its states. A shelf is one row; the other looks go on to more pages. */
export function Books({
  list,
  look,
}: {
  list: BookListViewModel;
  look: 'shelf' | 'grid' | 'rows';
}): ReactNode {
  const { books, loading, hasMore, error } = useViewModelState(list);
  const price = usePrice();
  if (books.length === 0) {
    if (loading) return <Loading />;
    if (error) return <Failed message={error} retry={() => list.refresh()} />;
    return (
      <p className="state" role="status">
        No books found.
      </p>
    );
  }
  return (
    <>
      <ul className={`books ${look}`}>
        {books.map((book) => (
          <li key={book.id}>
            <Link to={bookPath(book)}>
              <Cover book={book} />
              <span className="title">{book.title}</span>
              <span className="author">{book.author}</span>
              <span className="price">{book.stock > 0 ? price(book.priceCents) : 'Sold out'}</span>
            </Link>
          </li>
        ))}
      </ul>
      {look !== 'shelf' && (
        <ShowMore count={books.length} hasMore={hasMore} loading={loading} loadMore={() => list.loadMore()} />
      )}
    </>
  );
}
