<script lang="ts">
  import { AddToCartViewModel, SearchViewModel } from '@quoin/bookshop';
  import { useViewModelEffect, useViewModelState } from 'quoin/svelte';
  import { useViewModel } from './hooks';

  let text = $state('');
  const search = useViewModel(SearchViewModel, () => ({ args: [text, ''] }));
  const results = useViewModelState(search);

  const cart = useViewModel(AddToCartViewModel);
  let toast = $state('');
  useViewModelEffect(cart, (effect) => (toast = effect.toast));
</script>

<input bind:value={text} type="search" aria-label="Search" />
<p role="status">{results.current.error ?? toast}</p>
<ul aria-label="Books" aria-busy={results.current.loading}>
  {#each results.current.books as book (book.id)}
    <li><button onclick={() => cart.current.add(book)}>Add {book.title}</button></li>
  {/each}
</ul>
