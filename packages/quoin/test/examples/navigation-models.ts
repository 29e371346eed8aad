// The view models that the recipes for React Router and React Navigation share.
import { createContainer, defineModule, param, value } from 'quoin';
import {
  SavedStateHandle,
  savedStateHandleModule,
  StateStorage,
  ViewModel,
  viewModel,
} from 'quoin/view-model';

/** The view models that have started, and are not yet cleared. */
export const live: string[] = [];

abstract class Tracked extends ViewModel<string> {
  abstract readonly name: string;

  protected override onStart() {
    live.push(this.name);
    this.onClear(() => live.splice(live.indexOf(this.name), 1));
  }
}

export class CheckoutViewModel extends Tracked {
  readonly name: string = 'checkout';
  constructor() {
    super('');
  }
  edit = (address: string) => this.setState(address);
}

export class ReviewViewModel extends Tracked {
  readonly #draft;

  constructor(
    saved: SavedStateHandle,
    readonly name: string,
  ) {
    const draft = saved.slot('review', { parse: String });
    super(draft.get() ?? '');
    this.#draft = draft;
  }

  edit(text: string) {
    this.setState(text);
    void this.#draft.set(text);
  }
}

/** One run of the application. What it saves goes to `sessionStorage`, for the next. */
export async function launch() {
  // #region module
  const screens = defineModule('screens', [
    savedStateHandleModule,
    value(StateStorage, sessionStorage), // AsyncStorage on React Native
    viewModel(ReviewViewModel, [SavedStateHandle, param<string>()]),
    viewModel(CheckoutViewModel),
  ]);
  // #endregion
  const app = createContainer({ modules: [screens] });
  await app.start();
  return app;
}
