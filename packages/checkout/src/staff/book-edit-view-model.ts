import { asApiError, bookSchema, type Book, type Connection } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import {
  bookFields,
  explain,
  memberOf,
  questionAbout,
  readForm,
  textOf,
  type BookField,
  type FieldErrors,
} from './book-form';
import { patchBook } from './patch-book';
import type { StaffSession } from './staff-session';

/** A field that someone else has changed since the editor began on it. The values are as they would be typed. */
export interface Conflict {
  readonly field: BookField;
  readonly seen: string;
  readonly theirs: string;
  readonly yours: string;
}

/** The form of one book. */
export interface BookEditState {
  readonly book: Book;
  /** What each field shows: what was typed in it, or else the book's value. */
  readonly texts: Readonly<Record<BookField, string>>;
  readonly edited: boolean;
  readonly conflicts: readonly Conflict[];
  /** What to ask before saving, if anything. */
  readonly question: string | undefined;
  readonly saving: boolean;
  readonly done: string | undefined;
  readonly error: string | undefined;
  readonly fieldErrors: FieldErrors;
}

/** What was typed in a field, and the book as it was on show when the typing began. */
type Edits = Map<BookField, { readonly text: string; readonly seen: Book }>;

const noOutcome = { done: undefined, error: undefined, fieldErrors: {} };

/** Edits one book. It sends only the fields that were typed in, each with the value that the editor saw. */
export class BookEditViewModel extends ViewModel<BookEditState> {
  readonly #session: StaffSession;
  readonly #connection: Connection;
  readonly #edits: Edits = new Map();

  constructor(book: Book, session: StaffSession, connection: Connection) {
    super({ ...formOf(book, new Map()), saving: false, ...noOutcome });
    this.#session = session;
    this.#connection = connection;
  }

  /** Takes in the book as the shop has it now. Fields that are being edited keep their text. */
  show(book: Book): void {
    this.update(formOf(book, this.#edits));
  }

  edit(field: BookField, text: string): void {
    const { book, fieldErrors } = this.state;
    this.#edits.set(field, { text, seen: this.#edits.get(field)?.seen ?? book });
    this.update({
      ...formOf(book, this.#edits),
      done: undefined,
      fieldErrors: { ...fieldErrors, [field]: undefined },
    });
  }

  /** However often it is called, it overwrites nothing that the editor has not seen. */
  async save(): Promise<void> {
    if (this.state.saving) return;
    const sent = [...this.#edits];
    if (sent.length === 0) return this.update({ ...noOutcome, done: 'Nothing to save.' });
    const { values, faults } = readForm(Object.fromEntries(sent.map(([field, { text }]) => [field, text])));
    if (Object.keys(faults).length > 0) return this.update({ ...noOutcome, fieldErrors: faults });

    const expected = Object.fromEntries(
      sent.map(([field, { seen }]) => [memberOf(field), seen[memberOf(field)]]),
    );
    await this.#send({ ...values, expected }, (saved) => {
      for (const [field, { text }] of sent) {
        // What was typed while the request was under way is still to be saved.
        const now = this.#edits.get(field)?.text ?? text;
        if (now === text) this.#edits.delete(field);
        else this.#edits.set(field, { text: now, seen: saved });
      }
      return this.#edits.size === 0 ? 'Saved.' : undefined;
    });
  }

  /** Settles the conflicts on show by saving the editor's values over them. */
  keepMine(): Promise<void> {
    const { book, conflicts } = this.state;
    for (const { field, yours } of conflicts) this.#edits.set(field, { text: yours, seen: book });
    this.show(book);
    return this.save();
  }

  /** Settles the conflicts on show by dropping the editor's values for those fields. */
  keepTheirs(): void {
    for (const { field } of this.state.conflicts) this.#edits.delete(field);
    this.update({ ...formOf(this.state.book, this.#edits), ...noOutcome });
  }

  async takeOffSale(): Promise<void> {
    if (!this.state.saving) await this.#send({ onSale: false }, () => 'It is off sale.');
  }

  #send(change: object, onSaved: (book: Book) => string | undefined): Promise<void> {
    return this.launch(async () => {
      this.update({ ...noOutcome, saving: true });
      try {
        const book = await this.#session.call((api) => patchBook(api, this.state.book, change));
        const done = onSaved(book);
        this.update({ ...formOf(book, this.#edits), saving: false, done });
        await this.#connection.refresh();
      } catch (error) {
        const { data: book = this.state.book } = bookSchema.safeParse(bookOf(asApiError(error).problem));
        this.update({ ...formOf(book, this.#edits), saving: false, ...explain(error) });
      }
    });
  }
}

/** A `book-changed` answer has the book as it is now. */
function bookOf(problem: unknown): unknown {
  return (problem as { book?: unknown } | undefined)?.book;
}

function formOf(
  book: Book,
  edits: Edits,
): Pick<BookEditState, 'book' | 'texts' | 'edited' | 'conflicts' | 'question'> {
  const texts = bookFields.map((field) => [field, edits.get(field)?.text ?? textOf(book, field)]);
  const conflicts = [...edits].flatMap(([field, { text, seen }]) => {
    const member = memberOf(field);
    const agrees =
      book[member] === seen[member] || book[member] === readForm({ [field]: text }).values[member];
    return agrees ? [] : [{ field, seen: textOf(seen, field), theirs: textOf(book, field), yours: text }];
  });
  return {
    book,
    texts: Object.fromEntries(texts) as BookEditState['texts'],
    edited: edits.size > 0,
    conflicts,
    question: questionAbout(book.title, edits.get('price')?.text),
  };
}
