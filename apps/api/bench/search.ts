// Listing and search with a large catalogue, against the seed's 60 titles, through HTTP. Build the API first.
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import pg from 'pg';
import { startShopPostgres } from '../test/support/postgres';
import { startApi, type Api } from '../test/support/start-api.cjs';
import { growCatalogue, questions } from './catalogue';

const { values } = parseArgs({
  options: {
    titles: { type: 'string', default: '100000' },
    rounds: { type: 'string', default: '200' },
    engine: { type: 'string', multiple: true, default: ['PostgreSQL', 'PGlite'] },
  },
});
const [titles, rounds] = [Number(values.titles), Number(values.rounds)];
if (!(titles >= 60 && rounds >= 1) || values.engine.some((it) => !['PostgreSQL', 'PGlite'].includes(it))) {
  throw new Error('Usage: [--titles 60 or more] [--rounds 1 or more] [--engine PostgreSQL or PGlite]');
}

const agent = new Agent({ keepAlive: true });

for (const engine of values.engine) {
  const open: { close(): Promise<unknown> }[] = [];
  try {
    const [seed, large] = await (engine === 'PGlite' ? onPglite(open) : onPostgres(open));
    console.log(`\n${engine}, ${titles} titles: the median of ${rounds} requests each, taken in turns`);
    console.table(await compare(seed, large));
  } finally {
    for (const it of open.reverse()) await it.close();
  }
}
agent.destroy();

async function onPglite(open: object[]): Promise<[Api, Api]> {
  const [seed, large] = [await startApi(), await startApi()];
  open.push(seed, large);
  await large.stop();
  const database = await PGlite.create(join(large.dataDir, 'pglite'), { extensions: { pg_trgm } });
  await growCatalogue((sql, parameters) => database.query(sql, parameters), titles);
  await database.close();
  await large.start();
  return [seed, large];
}

async function onPostgres(open: object[]): Promise<[Api, Api]> {
  const server = await startShopPostgres();
  open.push(server);
  await server.query('create database large owner keeper', 'postgres');
  const url = server.url('large', 'keeper');
  const apis: [Api, Api] = [
    await startApi({ env: server.env }),
    await startApi({ env: { DATABASE_URL: url } }),
  ];
  open.push(...apis);
  const client = new pg.Client(url);
  await client.connect();
  await growCatalogue((sql, parameters) => client.query(sql, parameters), titles);
  // Or autovacuum would do so during the measurement.
  await client.query('vacuum');
  await client.end();
  return apis;
}

async function compare(seed: Api, large: Api): Promise<object> {
  const table: Record<string, object> = {};
  for (const [name, shop, query] of questions) {
    const times: number[][] = [[], []];
    // The first fifth warms up.
    for (let round = -Math.ceil(rounds / 5); round < rounds; round += 1) {
      for (const [side, { url }] of [seed, large].entries()) {
        const ms = await time(`${url}/api/books?${new URLSearchParams(query)}`, shop);
        if (round >= 0) times[side]?.push(ms);
      }
    }
    const at = (share: number) =>
      times.map((all) => all.sort((a, b) => a - b)[Math.floor(all.length * share)]) as [number, number];
    const [small, big] = at(0.5);
    // Waiting for a busy processor adds to both sides, and so flatters the ratio. The fastest waited least.
    const [fastSmall, fastBig] = at(0.05);
    table[name] = {
      'seed, ms': +small.toFixed(2),
      'large, ms': +big.toFixed(2),
      ratio: +(big / small).toFixed(2),
      'ratio, 5th percentile': +(fastBig / fastSmall).toFixed(2),
    };
  }
  return table;
}

/** With no compression, whose cost would hide the database's. */
function time(url: string, shop: string): Promise<number> {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    get(url, { agent, headers: { 'X-Tenant-Id': shop } }, async (response) => {
      const body = await text(response);
      if (response.statusCode === 200) resolve(performance.now() - start);
      else reject(new Error(`${url} answered ${body}`));
    }).on('error', reject);
  });
}
