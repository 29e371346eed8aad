import { ViewModel, type SavedStateHandle } from 'quoin/view-model';
import type { Socket } from './socket';
import { live } from './world';

export class BookViewModel extends ViewModel<{ title: string; likes: number; note: string }, string> {
  readonly #note;

  constructor(
    readonly socket: Socket,
    saved: SavedStateHandle,
    readonly id: string,
  ) {
    const note = saved.slot('note', { parse: String });
    super({ title: 'not started', likes: 0, note: note.get() ?? '' });
    this.#note = note;
  }

  protected override onStart() {
    this.onClear(live(`book ${this.id} v1`));
    this.update({ title: `${this.id} on ${this.socket.name}` });
    this.emit(`opened ${this.id}`);
  }

  like() {
    this.update({ likes: this.state.likes + 1 });
    this.emit('liked');
  }

  write(note: string) {
    this.update({ note });
    void this.#note.set(note);
  }
}

export class FlowViewModel extends ViewModel<number> {
  constructor() {
    super(0);
  }

  protected override onStart() {
    this.onClear(live('flow'));
  }

  next() {
    this.setState(this.state + 1);
  }
}
