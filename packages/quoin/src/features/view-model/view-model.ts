import { createAbortController } from '../../core';
import { throwCloseFailures } from './failures';
import { StateHolder, type ObservableState } from './state-holder';

/**
 * A screen's state and behaviour, with no UI framework in it.
 * Keep the constructor free of side effects, as a render may be thrown away: begin work in `onStart`.
 *
 * @example
 * ```ts
 * import { ViewModel } from 'quoin/view-model';
 *
 * class BookViewModel extends ViewModel<{ title?: string }> {
 *   constructor(private readonly fetchTitle: (signal: AbortSignal) => Promise<string>) {
 *     super({});
 *   }
 *
 *   protected override onStart() {
 *     void this.launch(async (signal) => this.update({ title: await this.fetchTitle(signal) }));
 *   }
 * }
 * ```
 */
export abstract class ViewModel<State, Effect = never> implements ObservableState<State> {
  readonly #holder: StateHolder<State>;
  #started = false;
  #cleared = false;
  readonly #effectListeners: { deliver: (effect: Effect) => void }[] = [];
  readonly #effects: Effect[] = [];
  readonly #cleanUps: (() => void)[] = [];
  readonly #work = new Map<AbortController, string | undefined>();
  readonly #idlers: (() => void)[] = [];

  constructor(initial: State) {
    this.#holder = new StateHolder(initial);
  }

  /** The current state: replaced on every change, never mutated. */
  get state(): State {
    return this.#holder.state;
  }

  /** Keeps Vue from wrapping it in a proxy, through which its private members could not be read. */
  get [Symbol.toStringTag](): string {
    return 'ViewModel';
  }

  /** Whether `clear` has been called. */
  get cleared(): boolean {
    return this.#cleared;
  }

  /** Calls `listener` after each change of state, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    return this.#holder.subscribe(listener);
  }

  /** Receives effects, those that were waiting first. Each goes to one listener only: the newest. */
  onEffect(listener: (effect: Effect) => void): () => void {
    const entry = { deliver: listener };
    const unsubscribe = (): void => {
      const index = this.#effectListeners.indexOf(entry);
      if (index >= 0) this.#effectListeners.splice(index, 1);
    };
    this.#effectListeners.unshift(entry);
    try {
      this.#deliverEffects();
    } catch (error) {
      // The caller gets no way to unsubscribe, so it must not stay subscribed.
      unsubscribe();
      throw error;
    }
    return unsubscribe;
  }

  /** Runs `onStart`, once. The owner calls this; so does a test that has no owner. */
  start(): void {
    if (this.#started || this.#cleared) return;
    this.#started = true;
    this.onStart();
  }

  /** Aborts launched work and runs the clean-ups, newest first. After it, state no longer changes. */
  clear(): void {
    if (this.#cleared) return;
    this.#cleared = true;
    this.#effectListeners.length = this.#effects.length = 0;
    this.#work.forEach((_key, controller) => controller.abort());
    const errors: unknown[] = [];
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) {
      try {
        cleanUp();
      } catch (error) {
        errors.push(error);
      }
    }
    throwCloseFailures(this.constructor.name, errors);
  }

  /** Resolves when no launched work is running. */
  idle(): Promise<void> {
    return new Promise((resolve) => (this.#work.size === 0 ? resolve() : this.#idlers.push(resolve)));
  }

  /** Override it to load and subscribe: it runs when a screen really shows the view model. */
  protected onStart(): void {}

  /** Registers a clean-up for `clear`; if that has happened, runs it now. */
  protected onClear(cleanUp: () => void): void {
    if (this.#cleared) cleanUp();
    else this.#cleanUps.push(cleanUp);
  }

  /** Replaces the state. */
  protected setState(next: State): void {
    if (!this.#cleared) this.#holder.set(next);
  }

  /** Replaces some fields of the state; nobody is notified when none differs. */
  protected update(patch: Partial<State>): void {
    if (!this.#cleared) this.#holder.update(patch);
  }

  /** Sends a one-shot effect, such as a navigation. It waits while no screen listens. */
  protected emit(effect: Effect): void {
    if (this.#cleared) return;
    this.#effects.push(effect);
    this.#deliverEffects();
  }

  /**
   * Runs `work` with a signal that `clear` aborts, as does the next launch with the same `key`.
   * What aborted work throws is dropped; any other failure rejects the returned promise.
   */
  protected async launch(
    work: (signal: AbortSignal) => Promise<void>,
    {
      key,
    }: {
      /** Names the work, so that a later launch with this key aborts it. */
      key?: string;
    } = {},
  ): Promise<void> {
    if (this.#cleared) return;
    if (key !== undefined) this.#work.forEach((other, controller) => other === key && controller.abort());
    const controller = createAbortController();
    this.#work.set(controller, key);
    try {
      await work(controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    } finally {
      this.#work.delete(controller);
      if (this.#work.size === 0) this.#idlers.splice(0).forEach((resolve) => resolve());
    }
  }

  #deliverEffects(): void {
    // Looked up afresh each time, as a listener may unsubscribe in answer to an effect.
    while (this.#effects.length > 0 && this.#effectListeners[0]) {
      this.#effectListeners[0].deliver(this.#effects.shift() as Effect);
    }
  }
}
