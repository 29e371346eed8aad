import { existsSync } from 'node:fs';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';

/** Serves the built web app, whose own router answers every path that is not a file. */
export function webRoutes(root: string): Hono {
  const web = new Hono();
  if (!existsSync(root)) {
    return web.get('*', (c) => c.text('The web app is not built. Run "npm start", or "npm run dev".', 404));
  }
  return web
    .get('*', async (c, next) => {
      await next();
      // Only files under /assets have a hash in their name.
      const immutable = c.res.ok && c.req.path.startsWith('/assets/');
      c.header('Cache-Control', immutable ? 'public, max-age=31536000, immutable' : 'no-cache');
      // Also when the file goes as it is, or a cache would give that to every browser.
      c.header('Vary', 'Accept-Encoding');
    })
    .get('*', serveStatic({ root, precompressed: true }))
    .get('/assets/*', (c) => c.notFound())
    .get('*', serveStatic({ root, path: 'index.html', precompressed: true }));
}
