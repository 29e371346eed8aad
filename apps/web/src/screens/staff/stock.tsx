import { CurrentShop, SearchViewModel, StockViewModel, type Book } from '@quoin/bookshop';
import { useViewModelState } from '@quoin/bookshop/react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { Field } from '../../components/field';
import { ShowMore } from '../../components/show-more';
import { Failed, Heading, Loading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';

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
          <Line key={book.id} book={book} />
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
    </div>
  );
}

function Line({ book }: { book: Book }): ReactNode {
  const { currency } = useInject(CurrentShop);
  const form = useViewModel(StockViewModel);
  const { saving, done, error, fieldErrors } = useViewModelState(form);
  // While someone types, the book stays as they saw it, so that the shop can tell if it has changed since.
  const [edit, setEdit] = useState<{ book?: Book; price: string; stock: string }>();
  const shown = edit ?? { book, price: (book.priceCents / 100).toFixed(2), stock: String(book.stock) };
  const whose = <span className="unseen"> of {book.title}</span>;

  async function save(event: FormEvent): Promise<void> {
    event.preventDefault();
    const saved = await form.change(shown.book ?? book, shown);
    // After a refusal they have been told the stock as it is now, so a second try counts from that.
    setEdit(saved ? undefined : { ...shown, book: form.state.error ? undefined : shown.book });
  }

  return (
    <li>
      <form onSubmit={(event) => void save(event)}>
        <div>
          <p className="title">{book.title}</p>
          <p className="author">{book.author}</p>
          <p className={error ? 'problem' : 'done'} role="status">
            {error ?? (edit ? undefined : done)}
          </p>
        </div>
        <Field
          label={
            <>
              Price{whose} ({currency})
            </>
          }
          inputMode="decimal"
          value={shown.price}
          problem={fieldErrors.price}
          onChange={(event) => setEdit({ ...shown, price: event.target.value })}
        />
        <Field
          label={<>Stock{whose}</>}
          inputMode="numeric"
          value={shown.stock}
          problem={fieldErrors.stock}
          onChange={(event) => setEdit({ ...shown, stock: event.target.value })}
        />
        <button className={edit ? 'button' : 'button quiet'} aria-disabled={saving}>
          Save<span className="unseen"> {book.title}</span>
        </button>
      </form>
    </li>
  );
}
