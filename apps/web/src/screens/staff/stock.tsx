import { OffSaleViewModel, SearchViewModel } from '@quoin/bookshop';
import { useSettled, useViewModelState } from '@quoin/bookshop/react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { Field } from '../../components/field';
import { ShowMore } from '../../components/show-more';
import { Failed, Heading, Loading } from '../../components/states';
import { useViewModel } from '../../hooks';
import { BookForm } from './book-form';

export function StockScreen(): ReactNode {
  const [text, setText] = useState('');
  const list = useViewModel(SearchViewModel, { args: [text.trim(), ''] });
  const { books, loading, hasMore, error } = useViewModelState(list);
  return (
    <div className="screen">
      <Heading text="Prices and stock" />
      <div className="filters">
        <Field
          label="Find a book"
          maxLength={100}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </div>
      {error && <Failed message={error} retry={() => list.refresh()} />}
      <ul className="stock">
        {books.map((book) => (
          <BookForm key={book.id} book={book} fresh={!loading && !error} />
        ))}
      </ul>
      <ShowMore count={books.length} hasMore={hasMore} loading={loading} loadMore={() => list.loadMore()} />
      {books.length === 0 &&
        !error &&
        (loading ? (
          <Loading />
        ) : (
          <p className="state" role="status">
            No books found.
          </p>
        ))}
      <OffSale />
    </div>
  );
}

function OffSale(): ReactNode {
  const offSale = useViewModel(OffSaleViewModel);
  const { books, error } = useViewModelState(offSale);
  const settled = useSettled(books.length);
  if (books.length === 0 && !error) return null;
  return (
    <section className="section" aria-label="Off sale">
      <h2>Off sale</h2>
      {error && (
        <p className="problem" role="alert">
          {error}
        </p>
      )}
      <ul className="off-sale">
        {books.map((book) => (
          <li key={book.id} className="actions">
            <div>
              <p className="title">{book.title}</p>
              <p className="author">{book.author}</p>
            </div>
            <Button className="button quiet" ready={settled} onPress={() => offSale.putBack(book)}>
              Put back on sale<span className="unseen">: {book.title}</span>
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
