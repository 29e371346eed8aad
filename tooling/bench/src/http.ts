import { spawn } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import type { Contender } from './contender';
import { classes, request } from './graphs';
import { hand, quoin, quoinCompiled } from './ours';
import { writeProgram } from './race';
import { median, rounded, summary } from './statistics';

/** One Hono route that builds the request scenario's handler, and answers from it. */
function server(setUp: string, build: string): string {
  return `
    import { serve } from '@hono/node-server';
    import { Hono } from 'hono';
    ${classes(request)}
    const app = new Hono();
    ${setUp}
    app.get('/books/:id', async (context) => {
      const req = new REQ();
      req.id = context.req.param('id');
      let result;
      ${build}
      return context.json({ id: result.r4.req.id });
    });
    serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(port));`;
}

const scoped = ({ imports, wire }: Contender): string =>
  server(
    `import { requestScope } from 'quoin/hono'; ${imports} ${wire(request)} app.use(requestScope(c, Request));`,
    `result = context.get('scope').supply(REQ, req).get(TOP);`,
  );

const servers = {
  'by hand': server(hand.wire(request), hand.request(request)),
  'by hand, behind an empty middleware': server(
    `${hand.wire(request)} app.use(async (context, next) => { await next(); });`,
    hand.request(request),
  ),
  Quoin: scoped(quoin),
  'Quoin, compiled': scoped(quoinCompiled),
};

async function requestsPerSecond(name: string, source: string): Promise<number> {
  const child = spawn(process.execPath, [writeProgram(`http ${name}`, source)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [port] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(10_000) });
    const load = {
      url: `http://127.0.0.1:${Number(port)}/books/42`,
      connections: 32,
      expectBody: '{"id":"42"}',
    };
    await autocannon({ ...load, duration: 1 });
    const { requests, duration, errors, mismatches, non2xx } = await autocannon({ ...load, duration: 3 });
    if (errors + mismatches + non2xx) throw new Error(`${name} gave wrong answers.`);
    return requests.total / duration;
  } finally {
    child.kill();
  }
}

/** The same route with and without Quoin, under load on loopback. */
export async function measureHttp(rounds: number): Promise<string[]> {
  const results = Object.entries(servers).map(([name, source]) => ({
    name,
    source,
    samples: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, source, samples } of round % 2 ? [...results].reverse() : results) {
      samples.push(await requestsPerSecond(name, source));
    }
  }
  const base = median(results[0]?.samples ?? []);
  return results.map(
    ({ name, samples }) =>
      `Hono, ${name}: ${summary(samples, 'requests/s')}, ${rounded((100 * median(samples)) / base)}%` +
      (name === 'Quoin, compiled' ? ' (target: at least 95%)' : ''),
  );
}
