<script setup lang="ts">
import { provideScope, provideViewModelOwner } from 'quoin/vue';
import { Session, User } from '../keys';
import Account from './Account.vue';
import Book from './Book.vue';
import Step from './Step.vue';

const props = defineProps<{ user: string; book: string }>();
provideScope(Session, () => [[User, props.user]]);
provideViewModelOwner('flow');
</script>

<template>
  <Book :id="book" />
  <Step />
  <Step />
  <Suspense><Account /></Suspense>
</template>
