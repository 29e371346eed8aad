<script setup lang="ts">
import { CartViewModel, CurrentShop, formatMoney } from '@quoin/bookshop';
import { useViewModelState } from 'quoin/vue';
import { useInject, useViewModel } from './hooks';

const shop = useInject(CurrentShop);
const cart = useViewModel(CartViewModel);
const lines = useViewModelState(cart, (state) => state.lines);
const cents = useViewModelState(cart, (state) => state.totals.totalCents);
</script>

<template>
  <ul aria-label="Cart">
    <li v-for="line in lines" :key="line.bookId">
      {{ line.quantity }} × {{ line.title }}
      <button @click="cart.setQuantity(line.bookId, 0)">Remove</button>
    </li>
  </ul>
  <output>{{ formatMoney({ cents, currency: shop.currency }, shop.locale) }}</output>
</template>
