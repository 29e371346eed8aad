import { Handle, QuoinError, type Extension } from '../../core';
import { documentOf, GRAPH, SEARCH } from '../drawing';
import { appOf } from '../services';
import type { Snapshot } from './format';
import { inspectorPage } from './page';
import { Recorder } from './recorder';
import { styles } from './styles';

/** An extension that shows a running container. */
export interface Inspector extends Extension {
  /** What it knows now, as JSON. */
  snapshot(): Snapshot;
  /** Answers a `GET` at any path with the page. With `?data` it answers with the snapshot, and with `?health` it runs the health checks. */
  fetch(request: Request): Promise<Response>;
}

const BODY = `<header>
  <h1>Quoin</h1><span id="status"></span>
  <nav id="tabs" role="tablist" aria-label="Views"></nav>
  <small id="taken"></small><button id="refresh" type="button">Refresh</button>
</header>
<div id="start" class="view" role="tabpanel"></div>
<div id="graph" role="tabpanel"><div class="tools">${SEARCH}</div>${GRAPH}</div>
<div id="scopes" class="view" role="tabpanel"></div>
<div id="services" class="view" role="tabpanel"></div>`;

const HEADERS = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };

/** The page's Content-Security-Policy names its own script and stylesheet by their digests. */
async function pageOf(data: Snapshot): Promise<string> {
  const script = `page(data.graph, make, data.built); (${inspectorPage.toString()})(data, make);`;
  const parts = { title: 'Quoin inspector', styles, body: BODY, script };
  const digests = new Map<string, string>();
  documentOf({ ...parts, data: null }, (text) => (digests.set(text, ''), ''));
  for (const text of digests.keys()) {
    const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
    digests.set(text, `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`);
  }
  return documentOf(
    { ...parts, data },
    (text) => digests.get(text) ?? '',
    "; connect-src 'self'; img-src data:",
  );
}

/**
 * Makes an extension that shows one container: its start, its graph, its open scopes, its services and what
 * has failed. It opens no port, so your application decides who may see it.
 *
 * @example
 * ```ts
 * import { Hono } from 'hono';
 * import { createContainer, defineModule, single } from 'quoin';
 * import { inspector } from 'quoin/inspect';
 *
 * class Cart {}
 *
 * const inspect = inspector();
 * const container = createContainer({ modules: [defineModule('shop', [single(Cart)])], extensions: [inspect] });
 *
 * const routes = new Hono();
 * if (process.env.NODE_ENV === 'development') routes.all('/_quoin/*', (c) => inspect.fetch(c.req.raw));
 * ```
 */
export function inspector(): Inspector {
  let current: Recorder | undefined;
  const refuse = (message: string): never => {
    throw new QuoinError('CANNOT_INSPECT', message);
  };
  const recorder = (): Recorder =>
    current ?? refuse('This inspector has no container. Put it in the "extensions" of createContainer().');

  async function answer({ method, url }: Request): Promise<Response> {
    if (method !== 'GET' && method !== 'HEAD')
      return new Response(null, { status: 405, headers: { Allow: 'GET, HEAD' } });
    const send = (type: string, body: string): Response =>
      new Response(method === 'GET' ? body : null, {
        headers: { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` },
      });
    const asked = new URL(url).searchParams;
    if (asked.has('health'))
      return send('application/json', JSON.stringify(await appOf(recorder().container).health()));
    const snapshot = recorder().snapshot();
    return asked.has('data')
      ? send('application/json', JSON.stringify(snapshot))
      : send('text/html', await pageOf(snapshot));
  }

  return {
    id: 'quoin/inspect',
    register(container) {
      if (current && !current.container.closed)
        refuse('An inspector shows one container. Call inspector() for each.');
      const root = Handle.stateOf(container as unknown);
      current = new Recorder(
        root ?? refuse('Import inspector() from the same copy of quoin as createContainer().'),
      );
    },
    onStep: (step) => current?.step(step),
    snapshot: () => recorder().snapshot(),
    fetch: answer,
  };
}
