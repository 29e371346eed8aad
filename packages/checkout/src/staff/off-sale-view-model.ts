import { asApiError, bookSchema, readableItems, type Book, type Connection } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import { patchBook } from './patch-book';
import type { StaffSession } from './staff-session';

/** The titles that a shop has taken off sale. */
export interface OffSaleState {
  readonly books: readonly Book[];
  readonly error: string | undefined;
}

/** Lists the titles that are off sale, and puts them back. */
export class OffSaleViewModel extends ViewModel<OffSaleState> {
  readonly #session: StaffSession;
  readonly #connection: Connection;

  constructor(session: StaffSession, connection: Connection) {
    super({ books: [], error: undefined });
    this.#session = session;
    this.#connection = connection;
  }

  protected override onStart(): void {
    this.onClear(this.#connection.onRefresh(() => this.#refresh()));
    void this.#refresh();
  }

  putBack(book: Book): Promise<void> {
    return this.launch(async () => {
      try {
        await this.#session.call((api) => patchBook(api, book, { onSale: true }));
        await this.#connection.refresh();
      } catch (error) {
        this.update({ error: asApiError(error).message });
      }
    });
  }

  #refresh(): Promise<void> {
    const work = async (signal: AbortSignal): Promise<void> => {
      try {
        const books = await this.#session.call((api) =>
          api.get('staff/off-sale', readableItems(bookSchema), signal),
        );
        this.setState({ books, error: undefined });
      } catch (error) {
        if (!signal.aborted) this.update({ error: asApiError(error).message });
      }
    };
    return this.launch(work, { key: 'load' });
  }
}
