import { Agent } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { startPostgres } from '@quoin/config/postgres';
import { findPostgres } from '@quoin/config/programs';
import pg from 'pg';
import { createContainer, defineModule, defineScope, scoped, scopedAsync, supplied, within } from 'quoin';
import { currentScope, runInScope } from 'quoin/node';
import { createTenants, fromHeader, TenantId, tenantOf, TenantScope } from 'quoin/tenancy';
import { expect, it, onTestFinished } from 'vitest';
import { call, eventually } from './client';
import { latest, type Handler } from './frameworks';

const programs = findPostgres();
const [requests, tenantCount, maxLive, clients] = [100_000, 1000, 100, 48];
const Request = defineScope('request', { parent: TenantScope });

/** The query has no condition: only the instance's tenant and row-level security pick the row. */
const schema = `
  create table notes (tenant_id text primary key, body text not null);
  insert into notes select 't' || n, 'note of t' || n from generate_series(0, ${tenantCount - 1}) n;
  alter table notes enable row level security;
  create policy own on notes using (tenant_id = current_setting('app.tenant_id'));
  create role app login;
  grant select on notes to app;
  create function notes_as(id text) returns setof text language plpgsql as $$ begin
    perform set_config('app.tenant_id', id, true);
    return query select body from notes;
  end $$;
  analyze notes;`;

class Notes {
  closed = false;
  /** Makes a tenant that is never let go show in the heap. */
  readonly ballast = new Array(1000).fill(0);
  constructor(readonly tenant: string) {}
}

class Job {
  constructor(readonly notes: Notes) {}
}

function heapUsed() {
  setFlagsFromString('--expose-gc');
  const gc = runInNewContext('gc');
  gc();
  gc();
  return process.memoryUsage().heapUsed;
}

async function openDatabase() {
  const postgres = await startPostgres(programs);
  const owner = new pg.Pool({ connectionString: postgres.url() });
  const pool = new pg.Pool({ connectionString: postgres.url('postgres', 'app'), max: 4 });
  onTestFinished(() =>
    pool
      .on('error', () => {})
      .end()
      .then(postgres.close),
  );
  await owner.query(schema).finally(() => owner.end());
  return pool;
}

it.skipIf(!programs)(
  'keeps 100,000 requests over 1,000 tenants apart, closes every scope, and does not grow',
  { timeout: 900_000 },
  async ({ annotate }) => {
    const pool = await openDatabase();
    const open = { tenant: 0, request: 0 };
    const counts = { tenantsOpened: 0, mostTenants: 0, answered: 0, failed: 0, aborted: 0 };
    const faults: string[] = [];

    const container = createContainer({
      modules: [
        defineModule('app', [
          within(TenantScope, [
            supplied(TenantId),
            scopedAsync(Notes, [TenantId], async (id) => new Notes(id)).onClose(
              (notes) => (notes.closed = true),
            ),
          ]),
          within(Request, [scoped(Job, [Notes])]),
        ]),
      ],
      extensions: [
        {
          id: 'count',
          onEvent(event) {
            if (event.type !== 'scope-opened' && event.type !== 'scope-closed') return;
            const kind = event.scope.kind.name as keyof typeof open;
            open[kind] += event.type === 'scope-opened' ? 1 : -1;
            if (kind === 'tenant' && event.type === 'scope-opened') counts.tenantsOpened++;
            counts.mostTenants = Math.max(counts.mostTenants, open.tenant);
          },
        },
      ],
    });
    const tenants = createTenants(container, { exists: async () => true, maxLive });

    const hangUps = new Map<string, () => void>();
    const handler: Handler = async (scope, request) => {
      const header = (name: string) => request.headers?.[name] ?? request.req.header(name);
      const [id, plan] = [header('x-tenant-id'), header('x-plan')];
      const { notes } = await scope.getAsync(Job);
      hangUps.get(plan)?.();
      const { rows } = await pool.query({
        name: 'notes',
        text: 'select notes_as($1)',
        values: [notes.tenant],
      });
      // Checked here as well as by the client, which never hears of a failed or aborted request.
      const seen = [
        notes.tenant,
        tenantOf(currentScope()),
        rows.map((row) => row.notes_as),
        notes.closed,
        scope.closed,
      ];
      if (seen.join() !== `${id},${id},note of ${id},false,false`) faults.push(`${id} saw ${seen}`);
      if (plan === 'fail') throw new Error('planned');
      return rows[0].notes_as;
    };
    const options = { tenant: fromHeader(), around: runInScope, abandonMs: 600_000 };
    const servers = await Promise.all(
      latest.map(({ serve }) => serve({ source: tenants, kind: Request, options, handler })),
    );

    const agent = new Agent({ keepAlive: true });
    let state = 5;
    const random = (below: number) => (state = (state * 48_271) % 2_147_483_647) % below;
    let sent = 0;
    async function client(until: number) {
      while (sent < until) {
        const { port, server } = servers[sent++ % servers.length]!;
        server.keepAliveTimeout = 0;
        // Half the traffic goes to twenty tenants, so that requests of one tenant overlap too.
        const id = `t${random(random(2) ? 20 : tenantCount)}`;
        const plan = ['fail', `abort ${sent}`][random(25)] ?? 'answer';
        const answer = call(port, { agent, headers: { 'X-Tenant-Id': id, 'X-Plan': plan } });
        if (plan.startsWith('abort')) hangUps.set(plan, () => answer.request.destroy());
        const { status, text } = await answer;
        if (hangUps.delete(plan) && status === 0) counts.aborted++;
        else if (plan === 'fail' && status === 500) counts.failed++;
        else if (status === 200 && text === `note of ${id}`) counts.answered++;
        else faults.push(`${id} got ${status} ${text}`);
      }
    }
    async function heapAfter(until: number) {
      await Promise.all(Array.from({ length: clients }, () => client(until)));
      await eventually(() => expect(open).toEqual({ request: 0, tenant: maxLive }));
      return heapUsed();
    }

    const early = await heapAfter(requests / 5);
    const growth = (await heapAfter(requests)) - early;
    agent.destroy();
    await Promise.all(servers.map(({ close }) => close()));
    await annotate(JSON.stringify({ ...counts, early, growth }));

    expect(faults.slice(0, 10)).toEqual([]);
    expect(open).toEqual({ request: 0, tenant: 0 });
    expect(Math.min(counts.aborted, counts.failed, counts.tenantsOpened)).toBeGreaterThan(3000);
    expect(counts.mostTenants).toBeLessThanOrEqual(maxLive + 3 * clients);
    // That is 25 bytes a request, far less than one scope.
    expect(growth).toBeLessThan(2_000_000);
  },
);
