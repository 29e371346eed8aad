import { hydrate, mount } from 'svelte';
import { controlled } from '../controls';
import Root from './Root.svelte';

const target = document.getElementById('root')!;
(target.firstChild ? hydrate : mount)(Root, { target, props: { container: await controlled() } });
