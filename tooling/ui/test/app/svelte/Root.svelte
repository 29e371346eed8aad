<script lang="ts">
  import type { Resolver } from 'quoin';
  import { provideContainer, useInject, useViewModelState } from 'quoin/svelte';
  import { app } from '../container';
  import { Knobs } from '../keys';
  import SignedIn from './SignedIn.svelte';

  const { container = app, user = 'ann' }: { container?: Resolver; user?: string } = $props();
  provideContainer(() => container);
  const knobs = useViewModelState(useInject(Knobs));
</script>

{#if knobs.current.open}
  <SignedIn user={knobs.current.user ?? user} book={knobs.current.book} />
{/if}
