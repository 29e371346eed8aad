import { spawn } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import type { Contender } from './contender';
import { classes, request } from './graphs';
import { hand, quoin, quoinCompiled, quoinInspected } from './ours';
import { writeProgram } from './race';
import { summary } from './statistics';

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
  'Quoin, compiled, with the inspector': scoped(quoinInspected),
};

/** So few requests that a slow spell of the machine falls on all servers of a turn alike. */
const REQUESTS = 4000;
const TURNS_A_ROUND = 20;

async function requestsPerSecond(name: string, port: number, amount: number): Promise<number> {
  const load = { url: `http://127.0.0.1:${port}/books/42`, connections: 32, expectBody: '{"id":"42"}' };
  const start = performance.now();
  const { errors, mismatches, non2xx } = await autocannon({ ...load, amount, sampleInt: 2 });
  if (errors + mismatches + non2xx) throw new Error(`${name} gave wrong answers.`);
  return (1000 * amount) / (performance.now() - start);
}

/** The same route with and without Quoin, under load on loopback. Each round has new processes, which take turns. */
export async function measureHttp(rounds: number): Promise<string[]> {
  const results = Object.entries(servers).map(([name, source]) => ({
    name,
    source,
    port: 0,
    samples: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    const children = [];
    try {
      for (const result of results) {
        const file = writeProgram(`http ${result.name}`, result.source);
        const child = spawn(process.execPath, [file], { stdio: ['ignore', 'pipe', 'inherit'] });
        children.push(child);
        result.port = Number(await once(child.stdout, 'data', { signal: AbortSignal.timeout(10_000) }));
        await requestsPerSecond(result.name, result.port, 5 * REQUESTS);
      }
      for (let turn = 0; turn < TURNS_A_ROUND; turn++) {
        for (const { name, port, samples } of turn % 2 ? [...results].reverse() : results) {
          samples.push(await requestsPerSecond(name, port, REQUESTS));
        }
      }
    } finally {
      for (const child of children) child.kill();
    }
  }
  return results.map(({ name, samples }) => {
    const shares = samples.map((sample, turn) => (100 * sample) / (results[0]?.samples[turn] ?? NaN));
    const target = name === 'Quoin, compiled' ? ' (target: at least 95%)' : '';
    return `Hono, ${name}: ${summary(samples, 'requests/s')}, ${summary(shares, '%')}${target}`;
  });
}
