import { CurrentShop, describeGenre, StockViewModel } from '@quoin/bookshop';
import { useViewModelState } from '@quoin/bookshop/react';
import type { FormEvent, ReactNode } from 'react';
import { Field } from '../../components/field';
import { Heading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import { typedIn } from './typed';

const genres = [
  'adventure',
  'children',
  'drama',
  'gothic',
  'ideas',
  'mystery',
  'novel',
  'poetry',
  'science-fiction',
];

export function NewTitleScreen(): ReactNode {
  const { currency } = useInject(CurrentShop);
  const form = useViewModel(StockViewModel);
  const { saving, done, error, fieldErrors } = useViewModelState(form);
  const field = (name: string): { name: string; problem?: string } => ({ name, problem: fieldErrors[name] });

  async function add(event: FormEvent<HTMLFormElement>): Promise<void> {
    const element = event.currentTarget;
    const typed = typedIn(event, 'title', 'author', 'year', 'genre', 'description', 'price', 'stock');
    const question = form.questionAbout(typed);
    if (question && !confirm(question)) return;
    const added = await form.add(typed);
    if (added) element.reset();
    const inputs = Array.from(element.querySelectorAll('input'));
    inputs.find(({ name }) => added || form.state.fieldErrors[name])?.focus();
  }

  return (
    <form className="screen details" autoComplete="off" onSubmit={(event) => void add(event)}>
      <Heading text="Add a title" />
      <Field label="Title" maxLength={200} {...field('title')} />
      <Field label="Author" maxLength={200} {...field('author')} />
      <div className="pair">
        <Field label="First published" placeholder="1897" {...field('year')} />
        <Field label="Genre" list="genres" maxLength={50} {...field('genre')} />
      </div>
      <datalist id="genres">
        {genres.map((genre) => (
          <option key={genre} value={describeGenre(genre)} />
        ))}
      </datalist>
      <Field label="Description, if any" maxLength={2000} {...field('description')} />
      <div className="pair">
        <Field label={`Price (${currency})`} inputMode="decimal" {...field('price')} />
        <Field label="Stock" inputMode="numeric" {...field('stock')} />
      </div>
      <div className="actions">
        <button className="button" aria-disabled={saving}>
          Add the title
        </button>
        <p className={error ? 'problem' : 'done'} role="status">
          {error ?? done}
        </p>
      </div>
    </form>
  );
}
