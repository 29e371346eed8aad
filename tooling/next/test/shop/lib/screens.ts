import { defineModule, defineScope, scopedAsync, supplied, token, within } from 'quoin';
import { ViewModel, viewModel } from 'quoin/view-model';

export const Session = defineScope('session');
export const Name = token('Name').of<string>();
export const Greeting = token('Greeting').of<string>();

export class Counter extends ViewModel<{ count: number; started: boolean }> {
  constructor(readonly name: string) {
    super({ count: 0, started: false });
  }
  protected override onStart() {
    this.update({ started: true });
  }
  add = () => this.update({ count: this.state.count + 1 });
}

export const screens = defineModule('screens', [
  within(Session, [
    supplied(Name),
    scopedAsync(Greeting, [Name], async (name) => `Hello, ${name}`),
    viewModel(Counter, [Name]),
  ]),
]);
