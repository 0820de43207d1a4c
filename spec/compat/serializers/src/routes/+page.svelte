<script>
  import { enhance } from '$app/forms';
  import { onMount } from 'svelte';
  import { Status } from '../../examples/enums.js';
  import { isIntact } from '../../order.js';

  const { data, form } = $props();
  // This is set only in the browser, so the page shows what arrived there.
  let wasIntact = $state();
  onMount(() => {
    wasIntact = isIntact(data.order);
  });
  const isAnswered = $derived(form && form.status === Status.NEW && isIntact(form.order));
</script>

{#if wasIntact !== undefined}
  <p id="hydrated">hydrated {wasIntact}</p>
  {#if data.search}<p id="navigated">navigated {isIntact(data.order)}</p>{/if}
  {#if form}<p id="answered">answered {isAnswered}</p>{/if}
{/if}
<a href="?again" aria-label="Again" style="display: block; height: 1em"></a>
<form method="POST" use:enhance><input id="enhanced" name="status" value="new" /></form>
<form method="POST"><input id="plain" name="status" value="new" /></form>
