import { createApp, createSSRApp } from 'vue';
import { controlled } from '../controls';
import Root from './Root.vue';

const target = document.getElementById('root')!;
(target.firstChild ? createSSRApp : createApp)(Root, { container: await controlled() }).mount(target);
