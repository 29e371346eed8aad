// Each statement under an `error:` comment must fail to compile, with a message that has those words.
import {
  createContainer,
  decorate,
  defineModule,
  factory,
  lazy,
  named,
  optional,
  param,
  property,
} from 'quoin';
import { provider, scoped, single, singleAsync, supplied, token, value, verify, within } from 'quoin';
import { all, choose, consumer, defineScope, type Module, type ModuleOf } from 'quoin';
import { type Order, orders, PlaceOrder, Repository, Orders, written } from './shop';
import { Books, Cart, checkout, Clock, data, Db, platform, Receipt, Screen, Session } from './shop';
import { SqlBooks, Step, User } from './shop';

const app = createContainer({ modules: [checkout, platform] });
const Thing = token('Thing').of<object>();
class One {
  constructor(readonly a: Db) {}
}
class Three {
  constructor(
    readonly a: Db,
    readonly b: Clock,
    readonly c: Books,
  ) {}
}
class Four {
  constructor(
    readonly a: Db,
    readonly b: Clock,
    readonly c: Books,
    readonly d: Cart,
  ) {}
}
class Five {
  constructor(
    readonly a: Db,
    readonly b: Clock,
    readonly c: Books,
    readonly d: Cart,
    readonly e: Db,
  ) {}
}
single(One, [Db]);
single(Three, [Db, Clock, Books]);
single(Four, [Db, Clock, Books, Cart]);
single(Five, [Db, Clock, Books, Cart, Db]);

// error: [SqlBooks, "takes", Db, "at", 0, "but deps has", Clock]
single(SqlBooks, [Clock, Db]);
// error: [SqlBooks, "takes", 2, "arguments, but deps has", 1]
single(SqlBooks, [Db]);
// error: [SqlBooks, "takes", 2, "arguments, but deps has", 0]
single(SqlBooks);
// error: [SqlBooks, "takes", 2, "arguments, but deps has", 3]
single(SqlBooks, [Db, Clock, Clock]);
// error: [SqlBooks, "takes", Clock, "at", 1, "but deps has", Clock | undefined]
single(SqlBooks, [Db, optional(Clock)]);
// error: [One, "takes", Db, "at", 0
single(One, [Clock]);
// error: [Three, "takes", Books, "at", 2
single(Three, [Db, Clock, Clock]);
// error: [Four, "takes", Cart, "at", 3
single(Four, [Db, Clock, Books, Books]);
// error: [Five, "takes", Db, "at", 4
single(Five, [Db, Clock, Books, Cart, Cart]);
// error: [Five, "takes", 5, "arguments
single(Five, [Db, Clock, Books, Cart]);
// error: [Books, "cannot be constructed
single(Books, []);
// error: ["Thing", "takes", Db, "at", 0, "but deps has", Clock]
single(Thing, [Clock], (db: Db) => db);
// error: 'Clock'
single(Clock, [], () => 'noon');
// error: Clock
singleAsync(Clock, [], async () => 'noon');
// error: 'string' is not assignable to type 'number'
singleAsync(Clock, [], async () => ({
  now() {
    return 'noon';
  },
}));
// error: 'string' is not assignable to type 'number'
single(Clock, [], () => ({
  now() {
    return 'noon';
  },
}));
// error: 'Clock'
value(Clock, 'noon');
// error: 'Clock'
decorate(Clock, [], () => 'noon');
// error: [SqlBooks, "is not a", "Clock"]
single(SqlBooks, [Db, Clock]).bind(Books, Clock);
// error: [Db, "has an async create
single(Db, [property('db.url')], (url) => Db.connect(url));
// error: "Thing", "has an async create
factory(Thing, [], async () => ({}));
// error: "Thing", "has an async create
decorate(Thing, [], async (thing) => thing);

// error: ["no definition of", "Clock"]
createContainer({ modules: [checkout] });
// error: ["no definition of", "Clock"]
verify({ modules: [data] });
// error: ["no definition of", Books]
createContainer({
  modules: [defineModule('m', [within(Session, [supplied(User), scoped(Cart, [User, Books])])])],
});
// error: ["no definition of", Db]
createContainer({ modules: [defineModule('m', [single(Thing, [lazy(Db)], (db) => db)])] });
// error: ["no definition of", Db]
createContainer({ modules: [defineModule('m', [decorate(Db, [], (db) => db)])] });
// error: ["Clock", "named", "utc"]
createContainer({ modules: [platform, defineModule('m', [single(Thing, [named(Clock, 'utc')], (c) => c)])] });
// error: ["no definition of", Books]
createContainer({ modules: [defineModule('m', [value(SqlBooks, null!), single(Thing, [Books], (b) => b)])] });
// error: ["no definition of", "Clock"]
void createContainer({ modules: [] }).load(data);

// error: [Cart, "is defined only within", "session"]
createContainer({
  modules: [checkout, platform, defineModule('m', [single(Thing, [Cart], (cart) => cart)])],
});
const inStep = within(Step, [supplied(Clock)]);
// error: ["Clock", "is defined only within", "step"]
verify({ modules: [defineModule('m', [inStep, within(Session, [scoped(Thing, [Clock], (c) => c)])])] });
// error: ["Clock", "is defined only within", "step"]
verify({
  modules: [defineModule('m', [inStep, within([Step, Screen], [scoped(Thing, [Clock], (c) => c)])])],
});
// error: Definition<Cart
defineModule('m', [scoped(Cart, [User, Books])]);
// error: Definition<Cart
within(Session, [single(Cart, [User, Books])]);

// error: ["no definition of", "Thing"]
app.get(Thing);
// error: ["no definition of", "Thing"]
void app.createScope(Session).getAsync(Thing);
// error: ["no definition of", "Clock"]
createContainer({ modules: [] }).get(Clock);
// error: [Cart, "is defined only within", "session"]
app.get(Cart);
// error: ["no definition of", SqlBooks]
createContainer({ modules: [data.hiding(SqlBooks), platform] }).get(SqlBooks);
// error: ["Clock", "is not declared with supplied() here"]
app.createScope(Session).supply(Clock, Date);
// error: 'number' is not assignable to type 'string'
app.createScope(Session).supply(User, { id: 1 });

// error: Expected 3 arguments
app.get(Receipt);
// error: 'number' is not assignable to parameter of type 'string'
app.get(Receipt, 1, 1);
// error: Expected 1 arguments
app.get(Clock, 'extra');
// error: [Receipt, "takes", string, "at", 0, "but deps has", number]
factory(Receipt, [param<number>(), Clock, param<number>()]);
const printer = defineModule('m', [single(Thing, [provider(Receipt).taking<[number]>()], (print) => print)]);
// error: [Receipt, "takes", [string, number | null], "but its provider passes", [number]]
createContainer({ modules: [checkout, platform, printer] });

// error: ["no definition of", "Clock"]
verify({
  modules: [defineModule('m', [value(Books, null!), single(PlaceOrder, [{ books: Books, clock: Clock }])])],
});
// error: [PlaceOrder, "takes", Clock, "at", "clock", "but deps has", Clock | undefined]
single(PlaceOrder, [{ books: Books, clock: optional(Clock) }]);
// error: ["Thing", "takes no member", "b"]
single(Thing, [{ inner: { a: Db, b: Db } }], (deps: { inner: { a: Db } }) => deps);
// error: Expected 2 arguments
createContainer({
  modules: [defineModule('m', [factory(Thing, [{ id: param<string>() }], (deps) => deps)])],
}).get(Thing);
// error: "is not a", "Orders"]
single(Repository<string>, [Db]).as(Orders);
// error: ["no definition of", Repository<Order>]
createContainer({ modules: [orders, platform] }).get(Repository<Order>);
// error: 'undefined'
factory(Thing, [consumer()], (forWhom) => [forWhom.name]);
// error: 'Clock'
decorate(all(Clock), [], () => 'noon');

const secret = defineModule('secret', [
  value(Clock, Date).private(),
  within(Session, [supplied(User).private()]),
]);
// error: ["no definition of", "Clock"]
createContainer({ modules: [secret] }).get(Clock);
// error: ["no definition of", "User"]
createContainer({ modules: [secret] })
  .createScope(Session)
  .get(User);
// error: ["no definition of", "Clock"]
verify({ modules: [defineModule('includes', [secret, data])] });
// error: ["no definition of", "Clock"]
verify({ modules: [defineModule('is included', [value(Clock, Date).private(), data])] });
// error: ["no definition of", "Thing"]
createContainer({ modules: [defineModule('m', [value(Clock, Date).private().bind(Thing)])] }).get(Thing);
// error: ["no definition of", "Clock"]
verify({
  modules: [
    defineModule('m', [within(Session, [supplied(Clock).private()]), single(Thing, [Clock], (c) => c)]),
  ],
});

const plainThing = defineModule('plain', [value(Thing, {})]);
const timedThing = defineModule('timed', [
  value(User, null!),
  single(Thing, [Clock, User], (clock) => clock),
]);
const either = choose('thing', { plain: plainThing, timed: timedThing });
// error: ["no definition of", "Clock"]
verify({ modules: [either] });
// error: ["no definition of", "User"]
createContainer({ modules: [either, platform] }).get(User);
// error: '"other"'
choose('thing', { plain: plainThing }, { default: 'other' });

// error: provides all that is claimed
export const boastful: ModuleOf<[typeof Books, typeof Cart], [typeof Clock]> = data;
// error: needs only what is admitted
export const needy: ModuleOf<[typeof Books]> = data;
// error: provides all that is claimed
export const unscoped: ModuleOf<[typeof Cart], [typeof Clock]> = checkout;
// error: provides all that is claimed
export const bare: ModuleOf<[typeof Receipt], [typeof Clock]> = checkout;
// error: needs only what is admitted
export const tooDeep: ModuleOf<[typeof Books], [[typeof Step, typeof Clock]]> = data;
// error: provides all that is claimed
export const unchecked: ModuleOf<[typeof Books], [typeof Clock]> = data as Module;
// error: 'ClassId<Db>' is not assignable
export const rewritten: ModuleOf<[typeof Books, typeof Db], [typeof Clock]> = written;
// error: ["no definition of", "Clock"]
verify({ modules: [defineModule('m', [written])] });
// error: ["no definition of", Db]
createContainer({ modules: [written, platform] }).get(Db);

// error: ["step", "must be opened under", "session"]
app.createScope(Step);
// error: ["session", "must be opened under", "the container alone"]
app.createScope(Session).createScope(Session);
// error: ["step", "must be opened under", "session"]
app.createScope(Session).createScope(Step).createScope(Step);
// error: ["leaf", "must be opened under"
app.createScope(Session).createScope(defineScope('leaf', { parent: Step }));
