<script lang="ts">
  import { useInject, useInjectAll, useViewModel, useViewModelEffect, useViewModelState } from 'quoin/svelte';
  import { Cart, Label } from '../keys';
  import { Socket } from '../socket';
  import { BookViewModel } from '../view-models';
  import { world } from '../world';

  const { id }: { id: string } = $props();
  const model = useViewModel(BookViewModel, () => ({ args: [id] }));
  const book = useViewModelState(model);
  const slice = useViewModelState(model, ({ likes }) => ({ likes }));
  $effect(() => void world.log.push(`slice ${slice.current.likes}`));
  useViewModelEffect(model, (effect) => world.log.push(effect));
  const [cart, socket, sockets] = [useInject(Cart), useInject(Socket), useInjectAll(Socket)];
  const label = useInject(Label, () => [id]);
</script>

<h1>{book.current.title}</h1>
<p id="cart">{cart.current.user}</p>
<p id="label">{label.current}</p>
<p id="socket">{socket.current.name}, {sockets.current.at(-1)?.name}</p>
<button id="like" onclick={() => model.current.like()}>{slice.current.likes}</button>
<input value={book.current.note} oninput={(event) => model.current.write(event.currentTarget.value)} />
