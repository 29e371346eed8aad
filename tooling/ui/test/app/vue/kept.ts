import { QuoinPlugin, useInject, useViewModel, useViewModelEffect, useViewModelState } from 'quoin/vue';
import { createApp, defineComponent, h, KeepAlive, reactive, ref } from 'vue';
import { app } from '../container';
import { Knobs, Session } from '../keys';
import { Socket } from '../socket';
import { BookViewModel } from '../view-models';
import { world } from '../world';

const Book = defineComponent(() => {
  const model = ref(useViewModel(BookViewModel, { args: ['emma'] }).value);
  const held = reactive({ app, scope: app.createScope(Session), knobs: useInject(Knobs).value });
  const likes = useViewModelState(model, (state) => state.likes);
  useViewModelEffect(model, (effect) => world.log.push(effect));
  Object.assign(world, { book: model.value });
  return () => [
    h('button', { id: 'like', onClick: () => model.value.like() }, likes.value),
    h(
      'p',
      { id: 'held' },
      [held.app.get(Socket).name, held.scope.get(Socket).name, held.knobs.state.book].join(', '),
    ),
  ];
});

const shown = ref(true);
const render = () => [
  h('button', { id: 'toggle', onClick: () => (shown.value = !shown.value) }, 'Toggle'),
  h(KeepAlive, [shown.value ? h(Book) : null]),
];
createApp({ render }).use(QuoinPlugin, { container: app }).mount('#root');
