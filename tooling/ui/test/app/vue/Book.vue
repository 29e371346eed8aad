<script setup lang="ts">
import { useInject, useInjectAll, useViewModel, useViewModelEffect, useViewModelState } from 'quoin/vue';
import { watchEffect } from 'vue';
import { Cart, Label } from '../keys';
import { Socket } from '../socket';
import { BookViewModel } from '../view-models';
import { world } from '../world';

const props = defineProps<{ id: string }>();
const model = useViewModel(BookViewModel, () => ({ args: [props.id] }));
const state = useViewModelState(model);
const slice = useViewModelState(model, ({ likes }) => ({ likes }));
watchEffect(() => world.log.push(`slice ${slice.value.likes}`));
useViewModelEffect(model, (effect) => world.log.push(effect));
const [cart, socket, sockets] = [useInject(Cart), useInject(Socket), useInjectAll(Socket)];
const label = useInject(Label, () => [props.id]);
</script>

<template>
  <h1>{{ state.title }}</h1>
  <p id="cart">{{ cart.user }}</p>
  <p id="label">{{ label }}</p>
  <p id="socket">{{ socket.name }}, {{ sockets.at(-1)?.name }}</p>
  <button id="like" @click="model.like()">{{ slice.likes }}</button>
  <input :value="state.note" @input="model.write(($event.target as HTMLInputElement).value)" />
</template>
