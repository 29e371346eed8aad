<script setup lang="ts">
import type { Scope } from '@quoin/bookshop';
import { provideContainer } from 'quoin/vue';
import Cart from './Cart.vue';
import Search from './Search.vue';

const props = defineProps<{ scope: Scope }>();
provideContainer(() => props.scope);
</script>

<template>
  <Search />
  <Cart />
</template>
