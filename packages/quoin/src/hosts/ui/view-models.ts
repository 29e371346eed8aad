import { ViewModelStore, type ViewModel, type ViewModelOptions } from '../../features/view-model';
import type { Inputs } from './inputs';
import type { Opened, Place } from './place';

/** What a host needs of a view model. */
export type Startable = Pick<ViewModel<unknown>, 'start' | 'clear'>;

/** The class of a view model. */
export type ClassOf<Model> = abstract new (...args: never) => Model;

/** What sends one-shot effects. */
export interface EffectSource<Effect> {
  onEffect(listener: (effect: Effect) => void): () => void;
}

/** Which view model a component means, and who owns it. */
export interface UseViewModelOptions extends ViewModelOptions {
  /** The nearest owner builds and keeps it, in place of the component. */
  readonly shared?: boolean;
}

/** A component's hold on a view model, which a change of the graph may replace. */
export interface Held<Model> {
  /** The view model, not yet started. */
  model(): Model;
  /** Calls `listener` when `model` may give another, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  /** Changes whenever that happens. */
  version(): number;
}

/** What a component asks for another view model for. */
export const inputsOfViewModel = (
  { resolver, owner, ownerIds }: Place,
  Class: unknown,
  { args, key, scope, shared }: UseViewModelOptions,
): Inputs => ({ refs: [shared ? owner : resolver, ownerIds, Class, key, scope], data: args });

/** Builds a component's view model, or takes its owner's. */
export function holdViewModel<Model extends Startable>(
  { resolver, owner, ownerIds }: Place,
  Class: ClassOf<Model>,
  options: UseViewModelOptions,
): Opened<Held<Model>> {
  const store = (options.shared && owner) || new ViewModelStore(resolver, { id: ownerIds });
  // An owner from an older copy of quoin replaces nothing.
  const { replacements } = store as Partial<ViewModelStore>;
  const version = (): number => replacements?.state ?? 0;
  let model = store.prepare(Class, options);
  let builtAt = version();
  return {
    value: {
      model() {
        if (builtAt !== version()) [model, builtAt] = [store.prepare(Class, options), version()];
        return model;
      },
      subscribe: (listener) => replacements?.subscribe(listener) ?? (() => undefined),
      version,
    },
    close: () => (store === owner ? undefined : store.clear()),
  };
}
