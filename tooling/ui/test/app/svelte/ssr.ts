import { render as renderToText } from 'svelte/server';
import Root from './Root.svelte';

export const render = async (user: string) => renderToText(Root, { props: { user } }).body;
