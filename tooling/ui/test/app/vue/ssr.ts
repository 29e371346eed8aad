import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Root from './Root.vue';

export const render = (user: string) => renderToString(createSSRApp(Root, { user }));
