import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { defaultClientConditions, defineConfig } from 'vite';

// Serves the examples. The shop's API is expected where `npm start` puts it.
export default defineConfig({
  plugins: [vue(), svelte({ configFile: false })],
  resolve: { conditions: ['quoin-source', ...defaultClientConditions] },
  server: { proxy: { '/api': { target: `http://127.0.0.1:${process.env.PORT ?? 3000}` } } },
});
