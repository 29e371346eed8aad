// Serves each kind of body on Bun or Deno, plainly and through each host, and prints what a client sees of it.
/* global Bun, Deno */
import { Hono } from 'hono';
import { createContainer, defineModule, defineScope, scoped, token, within } from 'quoin';
import { fetchHandler } from 'quoin/fetch';
import { requestScope } from 'quoin/hono';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const file = import.meta.filename;
const Work = defineScope('work');
const Tx = token('Tx').of();
const tx = scoped(Tx, [], () => ({})).onFinish(
  ({ conflict }) => conflict && Promise.reject(new Error('conflict')),
);
const container = createContainer({ modules: [defineModule('served', [within(Work, [tx])])] });

/** Its second chunk says whether the scope is still open. */
function streamOf(scope, ms) {
  const chunks = [() => 'first ', () => (scope?.closed ? 'closed' : 'open')];
  const pull = async (out) => {
    await sleep(chunks.length === 1 ? ms : 0);
    if (chunks.length === 0) out.close();
    else out.enqueue(new TextEncoder().encode(chunks.shift()()));
  };
  return new ReadableStream({ pull });
}

const bodies = {
  text: () => 'hello',
  bytes: () => new Uint8Array(3),
  blob: () => new Blob(['a,b'], { type: 'text/csv' }),
  file: async () => (globalThis.Bun ? Bun.file(file) : (await Deno.open(file)).readable),
  stream: (scope) => streamOf(scope, 20),
  // Longer than a body may go without a reader.
  slow: (scope) => streamOf(scope, 1500),
};

async function answer(request, scope) {
  const [, , body, work] = new URL(request.url).pathname.split('/');
  if (scope && work !== 'none') scope.get(Tx).conflict = work === 'conflict';
  return new Response(await bodies[body](scope));
}

const hosts = {
  plain: (request) => answer(request),
  fetch: fetchHandler(container, Work, answer, { abandonMs: 1 }),
  hono: new Hono()
    .use(requestScope(container, Work, { abandonMs: 1 }))
    .get('*', (c) => answer(c.req.raw, c.var.scope)).fetch,
};
const route = (request) => hosts[new URL(request.url).pathname.split('/')[1]](request);
const address = { port: 0, hostname: '127.0.0.1' };
console.error = () => {};
const failed = () => new Response(null, { status: 500 });
const server = globalThis.Bun
  ? Bun.serve({ ...address, fetch: route, error: failed })
  : Deno.serve({ ...address, onListen() {}, onError: failed }, route);

async function see(path) {
  const request = { headers: { range: 'bytes=0-9', 'accept-encoding': 'identity' } };
  try {
    const response = await fetch(`http://127.0.0.1:${server.port ?? server.addr.port}/${path}`, request);
    const { status, headers } = response;
    return {
      status,
      type: headers.get('content-type'),
      length: headers.get('content-length'),
      text: await response.text(),
    };
  } catch {
    return { status: 'cut' };
  }
}

const paths = Object.keys(hosts).flatMap((host) =>
  Object.keys(bodies).flatMap((body) =>
    ['none', 'commit', 'conflict'].map((work) => `${host}/${body}/${work}`),
  ),
);
const seen = await Promise.all(paths.map(async (path) => [path, await see(path)]));
await hosts.fetch.close();
console.log(JSON.stringify(Object.fromEntries(seen)));
await (server.stop?.(true) ?? server.shutdown());
