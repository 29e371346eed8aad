<script lang="ts">
  import { ShellViewModel } from '@quoin/bookshop';
  import { provideContainer, useViewModel, useViewModelState } from 'quoin/svelte';
  import { app } from '../container';
  import Shop from './Shop.svelte';

  provideContainer(app);
  const shell = useViewModelState(useViewModel(ShellViewModel, { args: [app] }));
</script>

{#if shell.current.open}
  <Shop scope={shell.current.open.scope} />
{:else}
  <p>{shell.current.failure ?? 'Opening the shop'}</p>
{/if}
