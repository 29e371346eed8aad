import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { createContainer, defineModule, scoped, supplied, within } from 'quoin';
import { createTenants, TenantId, TenantScope } from 'quoin/tenancy';
import { expect, test } from 'vitest';

class Ledger {
  constructor(readonly id: string) {}
}

function setUp(maxLive = 10) {
  const open = new Set<Ledger>();
  const faults: string[] = [];
  const ledger = scoped(Ledger, [TenantId], (id) => {
    if ([...open].some((other) => other.id === id)) faults.push(`${id} is open twice`);
    const built = new Ledger(id);
    open.add(built);
    return built;
  }).onClose((built) => turn().then(() => open.delete(built)));
  const container = createContainer({
    modules: [defineModule('app', [within(TenantScope, [supplied(TenantId), ledger])])],
  });
  return { open, faults, tenants: createTenants(container, { ids: ['a', 'b'], maxLive }) };
}

test('work that enters after add joins the open scope, does not hold up retire, and the scope closes after it', async () => {
  const { tenants, open } = setUp();
  const before = await tenants.lease('a');
  const old = before.scope.get(Ledger);
  const retired = tenants.retire('a');
  tenants.add('a');
  const after = await tenants.lease('a');
  before.release();
  await retired;
  expect([after.scope.get(Ledger), open.has(old)]).toEqual([old, true]);

  after.release();
  expect(await tenants.run('a', (scope) => scope.get(Ledger))).not.toBe(old);
  expect(open.has(old)).toBe(false);
});

test('a job that has closed its own tenant may enter it again', async () => {
  const { tenants } = setUp();
  const inner = () => tenants.run('a', (scope) => scope.get(Ledger).id);
  expect(await tenants.run('a', (scope) => scope.close().then(inner))).toBe('a');
});

type Step = { act: 'run' | 'retire' | 'add'; id: string; turns: number; inner: Step[] };
const { step } = fc.letrec<{ step: Step }>((tie) => ({
  step: fc.record({
    act: fc.constantFrom('run', 'run', 'retire', 'add'),
    id: fc.constantFrom('a', 'a', 'b'),
    turns: fc.nat(3),
    inner: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('step'), { maxLength: 3 })),
  }),
}));

test('no order of run, retire and add hangs, opens a tenant twice or closes one under its job', async () => {
  const holds = fc.asyncProperty(fc.array(step, { maxLength: 10 }), fc.nat(1), async (steps, maxLive) => {
    const { tenants, open, faults } = setUp(maxLive);
    let pending = 0;
    const track = (work: Promise<unknown>) => {
      pending++;
      return work
        .catch((error) => error.code === 'TENANT_UNKNOWN' || faults.push(error.message))
        .finally(() => pending--);
    };
    // A job awaits the jobs that it runs, but no `retire`, which waits for jobs.
    const take = ({ act, id, turns, inner }: Step): unknown => {
      if (act === 'add') return tenants.add(id);
      if (act === 'retire') return void track(tenants.retire(id));
      return track(
        tenants.run(id, async (scope) => {
          const ledger = scope.get(Ledger);
          for (let left = turns; left > 0; left--) await turn();
          for (const each of inner) await take(each);
          if (scope.closed || !open.has(ledger)) faults.push(`${id} closed under its job`);
        }),
      );
    };
    for (const each of steps) {
      take(each);
      if (each.turns % 2) await turn();
    }
    for (let turns = 0; pending > 0 && turns < 500; turns++) await turn();
    expect({ pending, faults }).toEqual({ pending: 0, faults: [] });
    await tenants.close();
    expect(open.size).toBe(0);
  });
  await fc.assert(holds, { seed: 22, numRuns: 500 });
});
