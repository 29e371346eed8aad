import {
  defineModule,
  factory,
  param,
  property,
  scoped,
  scopedAsync,
  single,
  supplied,
  value,
  within,
} from 'quoin';
import {
  SavedStateHandle,
  savedStateHandleModule,
  StateHolder,
  StateStorage,
  viewModel,
} from 'quoin/view-model';
import { Cart, Knobs, Label, Profile, Session, User } from './keys';
import { Socket } from './socket';
import { BookViewModel, FlowViewModel } from './view-models';
import { live, world } from './world';

const storage = typeof document === 'undefined' ? { getItem: () => null, setItem() {} } : sessionStorage;

export const screens = defineModule('screens v1', [
  savedStateHandleModule,
  value(StateStorage, storage),
  single(Knobs, [], () => new StateHolder<{ book: string; open: boolean }>({ book: 'emma', open: true })),
  single(Socket, [property('url', { default: 'guest' })]).onClose((socket) => socket.close()),
  factory(Label, [param<string>()], (book) => (world.made++, `label of ${book}`)),
  viewModel(BookViewModel, [Socket, SavedStateHandle, param<string>()]),
  viewModel(FlowViewModel),
  within(Session, [
    supplied(User),
    scoped(Cart, [User], (user) => ({ user, close: live(`cart ${user}`) })).onClose((cart) => cart.close()),
    scopedAsync(Profile, [User, Socket], async (user, socket) => {
      await new Promise((resolve) => setTimeout(resolve, user === 'ann' ? 60 : 20));
      if (user === 'nobody') throw new Error('no such user');
      return `${user} on ${socket.name}`;
    }),
  ]),
]);

export const member = defineModule('member', [
  single(Socket, [], () => new Socket('member'))
    .onClose((socket) => socket.close())
    .override(),
]);
