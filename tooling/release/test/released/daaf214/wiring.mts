// What `quoin` and quoin/compiled gained: objects of deps, privacy, choices, written module types and outcomes.
import assert from 'node:assert/strict';
import { all, allNamed, choose, consumer, createContainer, decorate, defineModule, defineScope } from 'quoin';
import { factory, named, optional, param, scoped, single, singleAsync, supplied, token, value } from 'quoin';
import { verify, within } from 'quoin';
import type { Consumer, Definition, ModuleOf, Outcome, Scope, ScopeKind } from 'quoin';
import { compiledWiring, type CompiledWiring } from 'quoin/compiled';
import { createTestContainer } from 'quoin/testing';

export class Db {
  readonly rows = ['Emma'];
}
export class Repository<Row> {
  constructor(readonly db: Db) {}
  first = (): Row => this.db.rows[0] as Row;
}
class Retry {
  readonly times = 3;
}
export const Books = token('Books').of<{ first(): string }>();
export const Mailer = token('Mailer').of<{ via: string }>();
export class PlaceOrder {
  constructor(
    readonly deps: { books: { first(): string }; retry: { times: number }; mailer?: { via: string } },
  ) {}
}
export const Line = token('Line').of<string>();
export const User = token('User').of<string>();
export const Session = defineScope('session');

export const orders: ModuleOf<
  [typeof PlaceOrder, typeof Books, [typeof Line, [number]], [typeof Session, [typeof User, 'supplied']]],
  [typeof Db]
> = defineModule('orders', [
  single(PlaceOrder, [{ books: Books, retry: Retry, mailer: optional(Mailer) }]),
  single(Repository<string>, [Db]).as(Books),
  single(Retry).private(),
  factory(Line, [param<number>()], (count) => `${count} x`),
  within(Session, [supplied(User)]),
]);
export const mail = choose(
  'mail',
  {
    smtp: defineModule('smtp', [value(Mailer, { via: 'smtp' })]),
    log: defineModule('log', [value(Mailer, { via: 'log' })]),
  },
  { default: 'log' },
);
export const db = defineModule('db', [single(Db)]);

const eager: CompiledWiring = compiledWiring;
for (const wiring of [undefined, compiledWiring, eager.after(0)]) {
  const app = createContainer({ modules: [orders, db, mail], properties: { mail: 'smtp' }, wiring });
  const { books, retry, mailer } = app.get(PlaceOrder).deps;
  assert.deepEqual([books.first(), retry.times, mailer?.via, app.get(Line, 2)], ['Emma', 3, 'smtp', '2 x']);
  assert.equal(app.has(Retry), false);
  assert.equal(app.createScope(Session).supply(User, 'ann').get(User), 'ann');
  // @ts-expect-error a private definition is not provided
  assert.throws(() => app.get(Retry), { name: 'QuoinError' });
  await app.close({ timeoutMs: 1000 });
}
verify({ modules: [orders, mail], external: [Db] });
assert.equal(createContainer({ modules: [mail] }).get(Mailer).via, 'log');
assert.throws(() => createContainer({ modules: [mail], properties: { mail: 'owl' } }), /smtp/);
assert.equal(createTestContainer({ modules: [orders, db], roots: [Books] }).get(Books).first(), 'Emma');

export const Pay = token('Pay').of<(cents: number) => string>();
export const Prefix = token('Prefix').of<string>();
export class Till {
  constructor(
    readonly ways: ReadonlyMap<string | number, (cents: number) => string>,
    readonly prefix: string,
  ) {}
}
const label = (forWhom: Consumer | undefined): string => `${forWhom?.module}/${forWhom?.name}`;
export const till = defineModule('till', [
  value(named(Pay, 'cash'), (cents) => `${cents} in cash`),
  decorate(all(Pay), [], (pay) => (cents) => pay(Math.round(cents))),
  factory(Prefix, [consumer()], label),
  single(Till, [allNamed(Pay), Prefix]),
]);
const { ways, prefix } = createContainer({ modules: [till] }).get(Till);
assert.deepEqual([prefix, ways.get('cash')?.(4.9)], ['till/Till', '5 in cash']);

// An outcome, told by hand.
const heard: Outcome[] = [];
const Tx = token('Tx').of<{ id: number }>();
const hearing = <D extends Definition<{ id: number }, unknown, unknown, 'inside within()'>>(tx: D): D =>
  tx.onFinish((_, outcome) => heard.push(outcome));
const Refused = token('Refused').of<string>();
const Stuck = token('Stuck').of<object>();
const refusal = new RangeError('no');
const Work: ScopeKind<'work', 'work', never> = defineScope('work');
const app = createContainer({
  modules: [
    defineModule('work', [
      singleAsync(Stuck, [], async () => ({})).onClose(() => new Promise(() => {})),
      within(Work, [
        hearing(scoped(Tx, [], () => ({ id: 1 }))),
        scoped(Refused, [], (): string => {
          throw refusal;
        }),
      ]),
    ]),
  ],
});
const work: Scope = app.createScope(Work, { id: 'one', rethrow: (thrown) => thrown instanceof RangeError });
assert.throws(
  () => work.get(Refused),
  (thrown) => thrown === refusal,
);
work.get(Tx);
assert.equal(work.awaitsOutcome, true);
assert.deepEqual([await work.finish({ ok: true }), heard], [{ ok: true }, [{ ok: true }]]);
app.createScope(Work).get(Tx);
await app.getAsync(Stuck);
await assert.rejects(app.close({ timeoutMs: 10 }), { code: 'CLOSE_TIMED_OUT' });
const last = heard[1];
assert.equal(last?.ok === false && (last.error as { code: string }).code, 'NOT_FINISHED');
