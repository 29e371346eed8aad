<script setup lang="ts">
import { ShellViewModel } from '@quoin/bookshop';
import { provideContainer, useViewModel, useViewModelState } from 'quoin/vue';
import { app } from '../container';
import Shop from './Shop.vue';

provideContainer(app);
const shell = useViewModelState(useViewModel(ShellViewModel, { args: [app] }));
</script>

<template>
  <Shop v-if="shell.open" :scope="shell.open.scope" />
  <p v-else>{{ shell.failure ?? 'Opening the shop' }}</p>
</template>
