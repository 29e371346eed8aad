<script lang="ts">
  import { useViewModel, useViewModelState } from 'quoin/svelte';
  import { FlowViewModel } from '../view-models';

  const flow = useViewModel(FlowViewModel, { shared: true });
  const step = useViewModelState(flow);
</script>

<!-- Read as stores, where the other components read `current`. -->
<button class="step" onclick={() => $flow.next()}>{$step}</button>
