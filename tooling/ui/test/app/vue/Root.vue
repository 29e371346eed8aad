<script setup lang="ts">
import type { Resolver } from 'quoin';
import { provideContainer, useInject, useViewModelState } from 'quoin/vue';
import { app } from '../container';
import { Knobs } from '../keys';
import SignedIn from './SignedIn.vue';

const { container, user = 'ann' } = defineProps<{ container?: Resolver; user?: string }>();
provideContainer(() => container ?? app);
const knobs = useViewModelState(useInject(Knobs));
</script>

<template>
  <SignedIn v-if="knobs.open" :user="knobs.user ?? user" :book="knobs.book" />
</template>
