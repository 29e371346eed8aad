<script setup lang="ts">
import { useViewModel, useViewModelState } from 'quoin/vue';
import { FlowViewModel } from '../view-models';

const flow = useViewModel(FlowViewModel, { shared: true });
const step = useViewModelState(flow);
</script>

<template>
  <button class="step" @click="flow.next()">{{ step }}</button>
</template>
