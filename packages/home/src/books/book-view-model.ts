import { asApiError, type Book, type Catalogue, type Connection } from '@quoin/data';
import type { Param } from 'quoin';
import { ViewModel } from 'quoin/view-model';
import type { Sharing } from './sharing';
import type { ShopLinks } from './shop-links';

/** One book. With no book, it is loading, failed or not sold here, in that order. */
export interface BookState {
  readonly book: Book | undefined;
  readonly loading: boolean;
  readonly error: string | undefined;
}

/** A book's own screen: at once from the device, then from the shop. */
export class BookViewModel extends ViewModel<
  BookState,
  { readonly toast: string; readonly refused?: boolean }
> {
  readonly #id: string;
  readonly #catalogue: Catalogue;
  readonly #connection: Connection;
  readonly #sharing: Sharing;
  readonly #links: ShopLinks | undefined;

  constructor(
    id: Param<string>,
    catalogue: Catalogue,
    connection: Connection,
    sharing: Sharing,
    links?: ShopLinks,
  ) {
    super({ book: catalogue.savedBook(id), loading: true, error: undefined });
    this.#id = id;
    this.#catalogue = catalogue;
    this.#connection = connection;
    this.#sharing = sharing;
    this.#links = links;
  }

  protected override onStart(): void {
    this.onClear(this.#connection.onRefresh(() => this.refresh()));
    void this.refresh();
  }

  refresh(): Promise<void> {
    const work = async (signal: AbortSignal): Promise<void> => {
      this.update({ loading: true });
      try {
        this.setState({
          book: await this.#catalogue.find(this.#id, signal),
          loading: false,
          error: undefined,
        });
      } catch (error) {
        if (!signal.aborted) this.update({ loading: false, error: asApiError(error).message });
      }
    };
    return this.launch(work, { key: 'load' });
  }

  async share(): Promise<void> {
    const { book } = this.state;
    if (!book) return;
    const path = `/books/${encodeURIComponent(book.id)}`;
    const link = { title: `${book.title}, by ${book.author}`, path: this.#links?.to(path) ?? path };
    try {
      if ((await this.#sharing.share(link)) === 'copied') this.emit({ toast: 'Link copied.' });
    } catch {
      this.emit({ toast: 'This device would not share the link.', refused: true });
    }
  }
}
