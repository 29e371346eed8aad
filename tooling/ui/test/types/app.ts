import {
  createContainer,
  defineModule,
  defineScope,
  factory,
  param,
  scoped,
  singleAsync,
  supplied,
  token,
  within,
} from 'quoin';
import { ViewModel, viewModel } from 'quoin/view-model';

export const Session = defineScope('session');
export const User = token('User').of<string>();
export const Label = token('Label').of<string>();
export const Db = token('Db').of<{ size: number }>();
export const Absent = token('Absent').of<string>();
export class Cart {
  readonly lines = 0;
}
export class Book extends ViewModel<{ title: string }, { toast: string }> {
  constructor(title: string) {
    super({ title });
  }
}

export const app = createContainer({
  modules: [
    defineModule('app', [
      factory(Label, [param<number>()], String),
      singleAsync(Db, [], async () => ({ size: 1 })),
      viewModel(Book, [param<string>()]),
      within(Session, [supplied(User), scoped(Cart)]),
    ]),
  ],
});
