<script setup lang="ts">
import { AddToCartViewModel, SearchViewModel } from '@quoin/bookshop';
import { useViewModelEffect, useViewModelState } from 'quoin/vue';
import { ref } from 'vue';
import { useViewModel } from './hooks';

const text = ref('');
const search = useViewModel(SearchViewModel, () => ({ args: [text.value, ''] }));
const results = useViewModelState(search);

const cart = useViewModel(AddToCartViewModel);
const toast = ref('');
useViewModelEffect(cart, (effect) => (toast.value = effect.toast));
</script>

<template>
  <input v-model="text" type="search" aria-label="Search" />
  <p role="status">{{ results.error ?? toast }}</p>
  <ul aria-label="Books" :aria-busy="results.loading">
    <li v-for="book in results.books" :key="book.id">
      <button @click="cart.add(book)">Add {{ book.title }}</button>
    </li>
  </ul>
</template>
