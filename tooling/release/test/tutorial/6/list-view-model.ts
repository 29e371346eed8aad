import { ViewModel } from 'quoin/view-model';
import type { Books } from './books';

export class ListViewModel extends ViewModel<{ titles: string[]; problem?: string }> {
  constructor(private readonly books: Books) {
    super({ titles: [] });
  }

  protected override onStart() {
    this.show();
  }

  add(title: string) {
    this.show(this.books.add(title));
  }

  /** Shows the list as it is after `change`, or else what went wrong. */
  private show(change?: Promise<void>) {
    void this.launch(async () => {
      try {
        await change;
        this.setState({ titles: await this.books.all() });
      } catch (error) {
        this.update({ problem: (error as Error).message });
      }
    });
  }
}
