<script lang="ts">
  import { provideScope, provideViewModelOwner, useInjectAsync } from 'quoin/svelte';
  import { Profile, Session, User } from '../keys';
  import Book from './Book.svelte';
  import Step from './Step.svelte';

  const { user, book }: { user: string; book: string } = $props();
  provideScope(Session, () => [[User, user]]);
  provideViewModelOwner('flow');
  const profile = useInjectAsync(Profile);
</script>

<Book id={book} />
<Step />
<Step />
<p id="profile">{#await profile.current}waiting{:then text}{text}{:catch error}{error}{/await}</p>
