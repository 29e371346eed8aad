import { bookSchema, type ApiClient, type Book, type Connection } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import { explain, questionAbout, readForm, type BookField, type FieldErrors } from './book-form';
import { patchBook } from './patch-book';
import type { StaffSession } from './staff-session';

type Typed<Field extends string> = Readonly<Record<Field, string>>;

/** How the last save of one form went. */
export interface StockState {
  readonly saving: boolean;
  /** What was done, once it has been. */
  readonly done: string | undefined;
  readonly error: string | undefined;
  readonly fieldErrors: FieldErrors;
}

const untouched: StockState = { saving: false, done: undefined, error: undefined, fieldErrors: {} };

/** One form of the stockroom: it adds a title, or sets a book's price and stock, from what staff typed. */
export class StockViewModel extends ViewModel<StockState> {
  readonly #session: StaffSession;
  readonly #connection: Connection;

  constructor(session: StaffSession, connection: Connection) {
    super(untouched);
    this.#session = session;
    this.#connection = connection;
  }

  /** What to ask before `add`, if anything. */
  questionAbout({ title, price }: Typed<'title' | 'price'>): string | undefined {
    return questionAbout(title, price);
  }

  /** Resolves to whether the title was added. */
  add(typed: Typed<BookField>): Promise<boolean> {
    const { values, faults } = readForm(typed);
    return this.#save(faults, async (api) => {
      await api.post('staff/books', values, bookSchema);
      return `${values.title} is on sale.`;
    });
  }

  /**
   * Sends what differs from `book`, which must be the book as the editor saw it. For a form that stays open while
   * the book changes, `BookEditViewModel` keeps track of that.
   */
  change(book: Book, { price, stock }: Typed<'price' | 'stock'>): Promise<boolean> {
    const { values, faults } = readForm({ price, stock });
    const change = {
      ...(values.priceCents !== book.priceCents && {
        priceCents: values.priceCents,
        expected: { priceCents: book.priceCents },
      }),
      ...(values.stock !== book.stock && { stock: values.stock, expectedStock: book.stock }),
    };
    return this.#save(faults, async (api) => {
      if (Object.keys(change).length === 0) return 'Nothing to save.';
      await patchBook(api, book, change);
      return 'Saved.';
    });
  }

  async #save(fieldErrors: FieldErrors, request: (api: ApiClient) => Promise<string>): Promise<boolean> {
    if (this.state.saving) return false;
    const saving = Object.keys(fieldErrors).length === 0;
    this.setState({ ...untouched, saving, fieldErrors });
    if (!saving) return false;
    await this.launch(async () => {
      const outcome = await this.#session.call(request).then((done) => ({ done }), explain);
      // Saved or refused, the lists on show are out of date.
      await this.#connection.refresh();
      this.setState({ ...untouched, ...outcome });
    });
    return this.state.done !== undefined;
  }
}
