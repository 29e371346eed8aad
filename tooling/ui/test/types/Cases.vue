<script setup lang="ts">
import { hooksFor, provideScope, useViewModelEffect, useViewModelState } from 'quoin/vue';
import { Absent, Book, Cart, Db, Label, Session, User, type app } from './app';

const { useInject, useInjectAsync, useViewModel } = hooksFor<typeof app>();
const InSession = hooksFor<typeof app, typeof Session>();

provideScope(Session, () => [[User, 'ann']]);
const model = useViewModel(Book, () => ({ args: ['emma'] }));
const book = useViewModelState(model);
const length = useViewModelState(model, ({ title }) => title.length);
useViewModelEffect(model, ({ toast }) => toast.trim());
const label = useInject(Label, () => [1]);
useInject(Label, [1]);
const cart = InSession.useInject(Cart);
const db = useInjectAsync(Db);

useInject(Absent); // error
useInject(Cart); // error
useInject(Label); // error
useInject(Label, () => ['one']); // error
useInjectAsync(Absent); // error
useViewModel(Book); // error
useViewModel(Book, () => ({ args: [1] })); // error
provideScope(Session, [[User, 1]]); // error
provideScope(Session, () => [[User, 1]]); // error
hooksFor(); // error
</script>

<template>
  <p>{{ book.title.trim() }} {{ length.toFixed() }} {{ label.trim() }}</p>
  <p>{{ cart.lines }} {{ db.instance.value?.size }}</p>
  {{ book.author /* error */ }}
</template>
