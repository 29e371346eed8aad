import { defineModule, defineScope, factory, param, property, scoped, single, singleAsync } from 'quoin';
import {
  all,
  allNamed,
  choose,
  consumer,
  decorate,
  optional,
  supplied,
  token,
  value,
  within,
  type ModuleOf,
} from 'quoin';

export interface Clock {
  now(): number;
}
export const Clock = token('Clock').of<Clock>();
export const User = token('User').of<{ id: string }>();
export const Session = defineScope('session');
export const Step = defineScope('step', { parent: Session });
export const Screen = defineScope('screen', { links: [Session] });

export class Db {
  private constructor(readonly url: string) {}
  static async connect(url: string): Promise<Db> {
    return new Db(url);
  }
}
export abstract class Books {
  abstract titles(): string[];
}
export class SqlBooks extends Books {
  constructor(
    readonly db: Db,
    readonly clock: Clock,
  ) {
    super();
  }
  titles(): string[] {
    return [];
  }
}
export class Cart {
  constructor(
    readonly user: { id: string },
    readonly books: Books,
  ) {}
}
export class Receipt {
  constructor(
    readonly order: string,
    readonly clock: Clock,
    readonly copies: number | null,
  ) {}
}

export const data = defineModule('data', [
  singleAsync(Db, [property('db.url')], (url) => Db.connect(url)).onClose((db) => db.url),
  single(SqlBooks, [Db, Clock]).bind(Books),
]);
export const checkout = defineModule('checkout', [
  data,
  factory(Receipt, [param<string>(), Clock, param<number | null>()]),
  within(Session, [supplied(User), scoped(Cart, [User, Books])]),
]);
export const platform = defineModule('platform', [value(Clock, Date)]);

export interface Order {
  id: string;
}
export class Repository<T> {
  rows: T[] = [];
  constructor(readonly db: Db) {}
}
export const Orders = token('Orders').of<Repository<Order>>();
export const Log = token('Log').of<{ name: string | undefined }>();
export const Clocks = token('Clocks').of<ReadonlyMap<string | number, Clock>>();
export class PlaceOrder {
  constructor(readonly deps: { books: Books; clock: Clock; user?: { id: string } | undefined }) {}
}
class Policy {
  retries = 3;
}
export const orders = defineModule('orders', [
  data,
  single(PlaceOrder, [{ books: Books, clock: Clock, user: optional(User) }]),
  single(Repository<Order>, [Db]).as(Orders),
  single(Policy).private(),
  factory(Log, [Policy, consumer()], (_policy, forWhom) => ({ name: forWhom?.name })),
  single(Clocks, [allNamed(Clock)], (clocks) => clocks),
  decorate(all(Books), [Policy], (books) => books),
  within(Session, [supplied(User).private(), scoped(Cart, [User, Books])]),
]);
export const chosen = choose('books', {
  sql: data,
  none: defineModule('none', [value(Books, { titles: () => [] })]),
});
export const written: ModuleOf<
  [
    typeof Books,
    [typeof Receipt, [string, number]],
    [typeof Session, typeof Cart, [typeof User, 'supplied']],
  ],
  [typeof Clock]
> = checkout;
