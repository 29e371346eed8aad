import { BookEditViewModel, CurrentShop, type Book } from '@quoin/bookshop';
import { useSettled, useViewModelState } from '@quoin/bookshop/react';
import { useEffect, useState, type FormEvent, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { Field } from '../../components/field';
import { useInject, useViewModel } from '../../hooks';

const labels = {
  title: 'Title',
  author: 'Author',
  year: 'First published',
  genre: 'Genre',
  description: 'Description',
  price: 'Price',
  stock: 'Stock',
};

const details = ['title', 'author', 'year', 'genre', 'description'] as const;

/** One book of the stockroom. `fresh` says that `book` has just come from the shop, and not from the device. */
export function BookForm({ book: listed, fresh }: { book: Book; fresh: boolean }): ReactNode {
  const { currency } = useInject(CurrentShop);
  // Other arguments would make another view model, and lose what was typed.
  const [first] = useState(listed);
  const form = useViewModel(BookEditViewModel, { args: [first] });
  const { book, texts, edited, conflicts, question, saving, done, error, fieldErrors } =
    useViewModelState(form);
  const [open, setOpen] = useState(false);
  useEffect(() => {
    if (fresh) form.show(listed);
  }, [form, listed, fresh]);

  const field = (name: keyof typeof labels): ReactNode => (
    <Field
      key={name}
      label={
        <>
          {labels[name]}
          <span className="unseen"> of {book.title}</span>
          {name === 'price' && ` (${currency})`}
        </>
      }
      inputMode={name === 'price' ? 'decimal' : name === 'stock' ? 'numeric' : undefined}
      value={texts[name]}
      problem={fieldErrors[name]}
      onChange={(event) => form.edit(name, event.target.value)}
    />
  );

  function save(event: FormEvent): void {
    event.preventDefault();
    if (!question || confirm(question)) void form.save();
  }

  function takeOffSale(): void {
    if (confirm(`Take ${book.title} off sale? Its orders stand, and you can put it back.`))
      void form.takeOffSale();
  }

  return (
    <li>
      <form onSubmit={save} tabIndex={-1}>
        <div>
          <p className="title">{book.title}</p>
          <p className="author">{book.author}</p>
          <p className={error ? 'problem' : 'done'} role="status">
            {saving ? 'Saving…' : (error ?? done)}
          </p>
        </div>
        {field('price')}
        {field('stock')}
        <Button type="submit" className={edited ? 'button' : 'button quiet'} ready={!saving}>
          Save<span className="unseen"> {book.title}</span>
        </Button>
        {conflicts.length > 0 && <Conflicts form={form} />}
        <details className="wide" onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary className="link">
            Details<span className="unseen"> of {book.title}</span>
          </summary>
          {open && (
            <div className="details">
              {details.map(field)}
              <div className="actions">
                <Button className="button quiet" ready={!saving} onPress={takeOffSale}>
                  Take off sale<span className="unseen">: {book.title}</span>
                </Button>
              </div>
            </div>
          )}
        </details>
      </form>
    </li>
  );
}

function Conflicts({ form }: { form: BookEditViewModel }): ReactNode {
  const { conflicts, question, saving } = useViewModelState(form);
  const ready = useSettled(conflicts.map(({ theirs }) => theirs).join(), { atFirst: false }) && !saving;
  return (
    <div className="callout wide">
      <div role="alert">
        {conflicts.map(({ field, seen, theirs, yours }) => (
          <p key={field}>
            {labels[field]} has changed from {seen} to <strong>{theirs}</strong> meanwhile. You typed{' '}
            <strong>{yours}</strong>.
          </p>
        ))}
      </div>
      <div className="actions">
        <Button ready={ready} onPress={() => form.keepTheirs()}>
          Keep the new value
        </Button>
        <Button
          className="button quiet"
          ready={ready}
          onPress={() => (!question || confirm(question)) && form.keepMine()}
        >
          Replace it with mine
        </Button>
      </div>
    </div>
  );
}
