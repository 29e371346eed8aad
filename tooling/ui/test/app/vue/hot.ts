import { createApp } from 'vue';
import Root from './Root.vue';

createApp(Root).mount('#root');
