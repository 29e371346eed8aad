<script lang="ts">
  import type { Scope } from '@quoin/bookshop';
  import { provideContainer } from 'quoin/svelte';
  import Cart from './Cart.svelte';
  import Search from './Search.svelte';

  const { scope }: { scope: Scope } = $props();
  provideContainer(() => scope);
</script>

<Search />
<Cart />
