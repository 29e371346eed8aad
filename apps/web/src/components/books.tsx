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
  const { books, nearest = [], loading, hasMore, error } = useViewModelState(list);
  if (books.length === 0) {
    // Only a search has a grid. A shelf that staff have filled must not show what they did not ask for.
    if (look === 'grid' && nearest.length > 0) {
      return (
        <>
          <p className="nearest" role="status">
            No book {error && 'saved on this device '}has all of these words. These titles are the nearest.
          </p>
          <BookList books={nearest} look={look} />
        </>
      );
    }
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
      <BookList books={books} look={look} />
      {look !== 'shelf' && (
        <ShowMore count={books.length} hasMore={hasMore} loading={loading} loadMore={() => list.loadMore()} />
      )}
    </>
  );
}

function BookList({ books, look }: { books: readonly Book[]; look: string }): ReactNode {
  const price = usePrice();
  return (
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
  );
}
