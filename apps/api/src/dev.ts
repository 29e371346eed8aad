// What `npm run dev` runs. The build leaves this file out, so `npm start` cannot serve the inspector.
import { inspector } from '@quoin/bookshop/server';
import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { runCommand } from './command';
import { runApi } from './run';

const inspect = inspector();

/** A phone may be using this API too, and the inspector is for the developer's own machine. */
const isLocal = ({ incoming }: HttpBindings): boolean =>
  /^(::1$|(::ffff:)?127\.)/.test(incoming.socket.remoteAddress ?? '');

const withInspector = (app: Hono): Hono =>
  new Hono()
    .all('/_quoin/*', (c, next) => (isLocal(c.env as HttpBindings) ? inspect.fetch(c.req.raw) : next()))
    .all('*', (c) => app.fetch(c.req.raw, c.env));

await runCommand(() => runApi({ extensions: [inspect], inFront: withInspector }));
