import { defineModule, defineScope, param, scoped, scopedAsync, supplied, token, within } from 'quoin';
import { useInject, useInjectAsync, useViewModel, useViewModelState } from 'quoin/react';
import { ViewModel, viewModel } from 'quoin/view-model';

/** What was started, built and closed, in order. */
export const Log = token('Log').of<string[]>();
export const User = token('User').of<string>();
export const Profile = token('Profile').of<string>();
export const Session = defineScope('session');

export class Cart {
  closed = false;
  constructor(readonly user: string) {}
}

export class Counter extends ViewModel<{ name: string; count: number; other: number }, string> {
  constructor(
    readonly log: string[],
    name: string,
  ) {
    super({ name, count: 0, other: 0 });
  }
  protected override onStart() {
    this.log.push(`start ${this.state.name}`);
    this.onClear(() => this.log.push(`clear ${this.state.name}`));
  }
  add(field: 'count' | 'other' = 'count') {
    this.update({ [field]: this.state[field] + 1 });
  }
  toast(text: string) {
    this.emit(text);
  }
}

export function shop(log: string[], loadProfile = async (user: string) => `profile of ${user}`) {
  return defineModule('shop', [
    viewModel(Counter, [Log, param<string>()]),
    within(Session, [
      supplied(User),
      scoped(Cart, [User], (user) => (log.push(`open ${user}`), new Cart(user))).onClose((cart) => {
        cart.closed = true;
        log.push(`close ${cart.user}`);
      }),
      scopedAsync(Profile, [User], loadProfile),
    ]),
  ]);
}

export function CartView() {
  const cart = useInject(Cart);
  return <p>{`${cart.closed ? 'closed ' : ''}cart of ${cart.user}`}</p>;
}

export function ProfileView() {
  return <p>{useInjectAsync(Profile)}</p>;
}

export function CounterView({ name = 'a', id, shared }: { name?: string; id?: string; shared?: boolean }) {
  const counter = useViewModel(Counter, { args: [name], key: id, shared });
  const count = useViewModelState(counter, (state) => state.count);
  return <button onClick={() => counter.add()}>{`${name}${count}`}</button>;
}

/** A component that suspends on a promise of its own, as a lazy one does, until `open` is called. */
export function gate() {
  const { promise, resolve } = deferred();
  let opened = false;
  return {
    Gate() {
      if (!opened) throw promise;
      return null;
    },
    open: () => ((opened = true), resolve()),
  };
}

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((settle) => (resolve = settle));
  return { promise, resolve };
}
