<script setup lang="ts">
import { useInjectAsync } from 'quoin/vue';
import { Profile } from '../keys';

const { instance: profile, error } = await useInjectAsync(Profile);
</script>

<template>
  <p id="profile">{{ error ?? profile ?? 'waiting' }}</p>
</template>
