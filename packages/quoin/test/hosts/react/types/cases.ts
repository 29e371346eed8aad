// Compiles only if every line under a @ts-expect-error is refused, and every other is accepted.
import { createContainer, defineModule, defineScope, factory, lazyModule, named, param } from 'quoin';
import { provider, scoped, single, singleAsync, supplied, token, value, within } from 'quoin';
import type { Container, Key, Module, ModuleOf } from 'quoin';
import { hooksFor } from 'quoin/react';
import { ViewModel, viewModel } from 'quoin/view-model';

export const Currency = token('Currency').of<string>();
export const Rates = token('Rates').of<{ euro: number }>();
export const User = token('User').of<{ id: string }>();
export const Label = token('Label').of<string>();
export const Missing = token('Missing').of<string>();
export const Session = defineScope('session');
export const Dialog = defineScope('dialog', { parent: Session });

export class Cart {
  constructor(readonly user: { id: string }) {}
}
export class Printer {
  constructor(readonly label: (cents: number) => string) {}
}
export class Home extends ViewModel<{ currency: string }> {
  constructor(currency: string) {
    super({ currency });
  }
}
export class Detail extends ViewModel<{ id: string; page: number }> {
  constructor(id: string, page: number) {
    super({ id, page });
  }
}
export class Confirm extends ViewModel<{ cart: Cart; question: string }> {
  constructor(cart: Cart, question: string) {
    super({ cart, question });
  }
}
export class Stranger extends ViewModel<'stranger'> {}

export const platform = defineModule('platform', [
  value(Currency, 'EUR'),
  value(named(Currency, 'fallback'), 'USD'),
  singleAsync(Rates, [], async () => ({ euro: 1 })),
  factory(Label, [param<number>()], (cents) => `${cents}`),
  within(Session, [supplied(User)]),
]);
export const feature = defineModule('feature', [
  viewModel(Home, [Currency]),
  viewModel(Detail, [param<string>(), param<number>()]),
  single(Printer, [provider(Label).taking<[number]>()]),
  within(Session, [scoped(Cart, [User])]),
  within(Dialog, [viewModel(Confirm, [Cart, param<string>()])]),
]);
export const app = createContainer({ modules: [platform, feature] });

export const { useInject, useInjectAsync, useInjectAll, useResolver, useViewModel } = hooksFor<typeof app>();
export const session = hooksFor<typeof app, typeof Session>();

export function useRoot(anyKey: Key<number>): void {
  useInject(Currency) satisfies string;
  useInject(named(Currency, 'fallback')) satisfies string;
  useInject(Label, 899) satisfies string;
  useInject(anyKey) satisfies number;
  useInjectAsync(Rates).euro satisfies number;
  useInjectAll(Missing) satisfies readonly string[];
  useViewModel(Home).state.currency satisfies string;
  useViewModel(Home, { key: 1, shared: true });
  useViewModel(Detail, { args: ['emma', 1] }).state.page satisfies number;

  // @ts-expect-error: nothing defines it
  useInject(Missing);
  // @ts-expect-error: nothing defines it
  useInjectAsync(Missing);
  // @ts-expect-error: nothing defines it
  useResolver().get(Missing);
  // @ts-expect-error: nothing defines it
  useViewModel(Stranger);
  // @ts-expect-error: no such qualifier
  useInject(named(Currency, 'other'));
  // @ts-expect-error: only a session has it
  useInject(Cart);
  // @ts-expect-error: the argument is left out
  useInject(Label);
  // @ts-expect-error: the wrong argument
  useInjectAsync(Label, '899');
  // @ts-expect-error: it takes no argument
  useInject(Currency, 1);
  // @ts-expect-error: the arguments are left out
  useViewModel(Detail);
  // @ts-expect-error: the arguments are left out
  useViewModel(Detail, { key: 1 });
  // @ts-expect-error: the arguments are in the wrong order
  useViewModel(Detail, { args: [1, 'emma'] });
  // @ts-expect-error: it takes no argument
  useViewModel(Home, { args: [1] });
  // @ts-expect-error: not a view model
  useViewModel(Printer);
}

export function useSession(): void {
  session.useInject(Cart).user.id satisfies string;
  session.useInject(Currency);
  session.useViewModel(Confirm, { scope: Dialog, args: ['Sure?'] }).state.cart satisfies Cart;
  // @ts-expect-error: only a dialog has it
  session.useViewModel(Confirm, { args: ['Sure?'] });
  // @ts-expect-error: the wrong argument, in the view model's own scope
  session.useViewModel(Confirm, { scope: Dialog, args: [1] });
}

export const open = app.createScope(Session);
const ofScope = hooksFor<typeof open>();
export const ofFeature = hooksFor<typeof feature>();
export const ofFeatureSession = hooksFor<typeof feature, typeof Session>();
export const later = lazyModule(async () => defineModule('later', [value(Missing, 'found')]));
const withLater = hooksFor<typeof app | typeof later>();

export const written: ModuleOf<[typeof Home, [typeof Detail, [string, number]]], [typeof Currency]> =
  defineModule('written', [
    viewModel(Home, [Currency]),
    viewModel(Detail, [param<string>(), param<number>()]),
  ]);
export const ofWritten = hooksFor<typeof written>();
export const secretive = defineModule('secretive', [value(Missing, '').private(), value(Currency, 'EUR')]);

export function useOthers(): void {
  ofWritten.useViewModel(Detail, { args: ['emma', 1] });
  ofWritten.useInject(Currency);
  // @ts-expect-error: its written type does not have it
  ofWritten.useInject(Rates);
  // @ts-expect-error: it is private to its module
  hooksFor<typeof secretive>().useInject(Missing);

  ofScope.useInject(Cart);
  withLater.useInject(Missing);
  withLater.useInject(Currency);

  // A module's needs count, since every container that holds the module meets them.
  ofFeature.useViewModel(Home);
  ofFeature.useInject(Currency);
  ofFeature.useInject(Label, 899);
  ofFeatureSession.useInject(User);
  ofFeatureSession.useInject(Cart);
  // @ts-expect-error: the module neither defines nor needs it
  ofFeature.useInject(Rates);
  // @ts-expect-error: the module needs it only within a session
  ofFeature.useInject(User);
}

// @ts-expect-error: with no type, nothing would be checked
hooksFor();
// @ts-expect-error: the plain type does not say what it provides
hooksFor<Container>();
// @ts-expect-error: the plain type does not say what it provides
hooksFor<Module>();
