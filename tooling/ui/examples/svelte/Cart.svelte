<script lang="ts">
  import { CartViewModel, CurrentShop, formatMoney } from '@quoin/bookshop';
  import { useViewModelState } from 'quoin/svelte';
  import { useInject, useViewModel } from './hooks';

  const shop = useInject(CurrentShop);
  const cart = useViewModel(CartViewModel);
  const lines = useViewModelState(cart, (state) => state.lines);
  const cents = useViewModelState(cart, (state) => state.totals.totalCents);
</script>

<ul aria-label="Cart">
  {#each $lines as line (line.bookId)}
    <li>
      {line.quantity} × {line.title}
      <button onclick={() => $cart.setQuantity(line.bookId, 0)}>Remove</button>
    </li>
  {/each}
</ul>
<output>{formatMoney({ cents: $cents, currency: $shop.currency }, $shop.locale)}</output>
