import { asApiError, type Book } from '@quoin/data';

/** A field of the staff's forms for a book. */
export type BookField = 'title' | 'author' | 'year' | 'genre' | 'description' | 'price' | 'stock';

/** A message for each field at fault. */
export type FieldErrors = Readonly<Record<string, string | undefined>>;

interface Reader {
  /** The member of a `Book` that it holds. */
  readonly member: keyof Book;
  /** `undefined` for text that cannot be used. */
  read(typed: string): string | number | undefined;
  readonly fault?: string;
}

const required = (typed: string): string | undefined => oneLine(typed) || undefined;

const readers: Readonly<Record<BookField, Reader>> = {
  title: { member: 'title', read: required, fault: 'Enter a title.' },
  author: { member: 'author', read: required, fault: 'Enter an author.' },
  year: { member: 'year', read: whole(/^-?\d{1,4}$/), fault: 'Enter a year such as 1897.' },
  genre: {
    member: 'genre',
    read: (typed) => required(typed)?.toLowerCase().replace(/ /g, '-'),
    fault: 'Enter a genre.',
  },
  description: { member: 'description', read: oneLine },
  price: { member: 'priceCents', read: centsOf, fault: 'Enter a price such as 8.99.' },
  stock: { member: 'stock', read: whole(/^\d{1,6}$/), fault: 'Enter a whole number of copies.' },
};

/** Every field, in the order of the form. */
export const bookFields = Object.keys(readers) as readonly BookField[];

export function memberOf(field: BookField): keyof Book {
  return readers[field].member;
}

/** A book's field as staff would type it. */
export function textOf(book: Book, field: BookField): string {
  return field === 'price' ? (book.priceCents / 100).toFixed(2) : String(book[memberOf(field)]);
}

/** Reads the fields that were typed, as members of a book. */
export function readForm(typed: Partial<Record<BookField, string>>): {
  values: Partial<Book>;
  faults: FieldErrors;
} {
  const values: Record<string, unknown> = {};
  const faults: Record<string, string | undefined> = {};
  for (const field of bookFields) {
    const text = typed[field];
    if (text === undefined) continue;
    const { member, read, fault } = readers[field];
    values[member] = read(text);
    if (values[member] === undefined) faults[field] = fault;
  }
  return { values, faults };
}

/** What to ask before saving a price that is allowed, and is more often a slip. */
export function questionAbout(title: string, price: string | undefined): string | undefined {
  return price !== undefined && centsOf(price) === 0
    ? `Give ${oneLine(title) || 'this title'} away, at a price of 0?`
    : undefined;
}

/** A failed save, as a form shows it. */
export function explain(error: unknown): { error?: string; fieldErrors?: FieldErrors } {
  const { message, fields, refused } = asApiError(error);
  // It says what happened, and not how things are, so it is still true once the shop is back.
  if (!refused) return { error: 'The shop did not confirm this, so it may not be saved. Try again.' };
  if (fields.length === 0) return { error: message };
  const named = fields.map(({ field, message }) => [field === 'priceCents' ? 'price' : field, message]);
  return { fieldErrors: Object.fromEntries(named) as FieldErrors };
}

/** `8.99`, `8,9` or `€8`. `1.234` is refused, since readers differ on what it means. */
function centsOf(typed: string): number | undefined {
  const [, units, fraction = ''] =
    /^(\d{1,6})(?:[.,](\d{1,2}))?$/.exec(typed.replace(/[$£€]/, '').trim()) ?? [];
  return units === undefined ? undefined : Number(units + fraction.padEnd(2, '0'));
}

function whole(pattern: RegExp): Reader['read'] {
  return (typed) => (pattern.test(typed.trim()) ? Number(typed) : undefined);
}

function oneLine(typed: string): string {
  return typed.trim().replace(/\s+/g, ' ');
}
