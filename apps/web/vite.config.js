import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';
import { offlineShell } from './offline/plugin.js';
import { precompress } from './precompress.js';

export default defineConfig(({ command }) => ({
  plugins: [react(), offlineShell(), precompress()],
  // The dev server reads every package's source, so it sees each change. A build takes the built umbrella.
  resolve: { conditions: [...(command === 'serve' ? ['quoin-source'] : []), ...defaultClientConditions] },
  // The Host header is kept, so that de.localhost selects its shop here too.
  server: { proxy: { '/api': { target: `http://127.0.0.1:${process.env.PORT ?? 3000}` } } },
  build: { sourcemap: true, assetsInlineLimit: 0 },
}));
