import { asApiError, bookSchema, type ApiClient, type Book, type Connection } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import type { StaffSession } from './staff-session';

type Typed<Field extends string> = Readonly<Record<Field, string>>;

/** How the last save of one form went. */
export interface StockState {
  readonly saving: boolean;
  /** What was done, once it has been. */
  readonly done: string | undefined;
  readonly error: string | undefined;
  readonly fieldErrors: Readonly<Record<string, string | undefined>>;
}

const untouched: StockState = { saving: false, done: undefined, error: undefined, fieldErrors: {} };
const badPrice = 'Enter a price such as 8.99.';
const badStock = 'Enter a whole number of copies.';

/** One form of the stockroom: it adds a title, or sets a book's price and stock, from what staff typed. */
export class StockViewModel extends ViewModel<StockState> {
  readonly #session: StaffSession;
  readonly #connection: Connection;

  constructor(session: StaffSession, connection: Connection) {
    super(untouched);
    this.#session = session;
    this.#connection = connection;
  }

  /** Resolves to whether the title was added. */
  add(
    typed: Typed<'title' | 'author' | 'year' | 'genre' | 'description' | 'price' | 'stock'>,
  ): Promise<boolean> {
    const draft = {
      title: oneLine(typed.title),
      author: oneLine(typed.author),
      year: /^-?\d{1,4}$/.test(typed.year.trim()) ? Number(typed.year) : undefined,
      genre: oneLine(typed.genre).toLowerCase().replace(/ /g, '-'),
      description: oneLine(typed.description),
      priceCents: centsOf(typed.price),
      stock: copiesOf(typed.stock),
    };
    const faults = {
      title: draft.title ? undefined : 'Enter a title.',
      author: draft.author ? undefined : 'Enter an author.',
      year: draft.year === undefined ? 'Enter a year such as 1897.' : undefined,
      genre: draft.genre ? undefined : 'Enter a genre.',
      ...figureFaults(draft),
    };
    return this.#save(faults, `${draft.title} is on sale.`, (api) =>
      api.post('staff/books', draft, bookSchema),
    );
  }

  /** Sends only what differs from `book`, so that a new price cannot undo an order placed meanwhile. */
  change(book: Book, typed: Typed<'price' | 'stock'>): Promise<boolean> {
    const figures = { priceCents: centsOf(typed.price), stock: copiesOf(typed.stock) };
    const { priceCents, stock } = figures;
    const change = {
      ...(priceCents !== book.priceCents && { priceCents }),
      ...(stock !== book.stock && { stock, expectedStock: book.stock }),
    };
    return this.#save(figureFaults(figures), 'Saved.', async (api) => {
      if (Object.keys(change).length === 0) return;
      await api.patch(`staff/books/${encodeURIComponent(book.id)}`, change, bookSchema);
    });
  }

  async #save(
    fieldErrors: StockState['fieldErrors'],
    done: string,
    request: (api: ApiClient) => Promise<unknown>,
  ): Promise<boolean> {
    if (this.state.saving) return false;
    const saving = Object.values(fieldErrors).every((fault) => fault === undefined);
    this.setState({ ...untouched, saving, fieldErrors });
    if (!saving) return false;
    await this.launch(async () => {
      const outcome = await this.#session.call(request).then(() => ({ done }), explain);
      // Saved or refused, the lists on show are out of date.
      await this.#connection.refresh();
      this.setState({ ...untouched, ...outcome });
    });
    return this.state.done !== undefined;
  }
}

function explain(error: unknown): Partial<StockState> {
  const { message, fields } = asApiError(error);
  if (fields.length === 0) return { error: message };
  const named = fields.map(({ field, message }) => [field === 'priceCents' ? 'price' : field, message]);
  return { fieldErrors: Object.fromEntries(named) as Typed<string> };
}

function figureFaults({
  priceCents,
  stock,
}: {
  priceCents?: number;
  stock?: number;
}): StockState['fieldErrors'] {
  return {
    price: priceCents === undefined ? badPrice : undefined,
    stock: stock === undefined ? badStock : undefined,
  };
}

/** `8.99`, `8,9` or `€8`. `1.234` is refused, since readers differ on what it means. */
function centsOf(typed: string): number | undefined {
  const [, whole, fraction = ''] =
    /^(\d{1,6})(?:[.,](\d{1,2}))?$/.exec(typed.replace(/[$£€]/, '').trim()) ?? [];
  return whole === undefined ? undefined : Number(whole + fraction.padEnd(2, '0'));
}

function copiesOf(typed: string): number | undefined {
  return /^\d{1,6}$/.test(typed.trim()) ? Number(typed) : undefined;
}

function oneLine(typed: string): string {
  return typed.trim().replace(/\s+/g, ' ');
}
