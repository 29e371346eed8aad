import { BookListViewModel, type Section } from '@quoin/bookshop';
import { usePrice, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { bookPath } from '../components/books';
import { Cover } from '../components/cover';
import { useViewModel } from '../hooks';

export function Banner({ section }: { section: Section }): ReactNode {
  const list = useViewModel(BookListViewModel, { args: [section.source] });
  const { book, loading } = useViewModelState(list, ({ books, loading }) => ({ book: books[0], loading }));
  const price = usePrice();
  // Holds the banner's place, so that the page does not jump when it comes.
  if (!book) return loading && <div className="banner" />;
  return (
    <section className="banner">
      <div>
        <h2 className="eyebrow">{section.title}</h2>
        <p className="display">{book.title}</p>
        <p className="byline">{book.author}</p>
        <p className="blurb">{section.text ?? book.description}</p>
        <Link className="button" to={bookPath(book)}>
          See the book · {price(book.priceCents)}
        </Link>
      </div>
      <Cover book={book} />
    </section>
  );
}
