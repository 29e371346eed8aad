import { expect, test } from 'vitest';
import { project, quoin, tsc } from '../project';

const types = `
  import { token } from 'quoin';
  export class Repository<T> { rows: T[] = [] }
  export class Cache<T = string> { put(_value: T) {} }
  export interface Mapper<T> { map(value: T): string }
  export interface User { name: string }
  export interface Order { total: number }
  export interface Clock { now(): number }
  export interface Mailer { send(): void }
  export class Db { rows = 0 }
  export enum Region { EU, US }
  export const Mapper = token('Mapper').of<Mapper<User>>();`;

const imports = `import type { AllNamed, ForConsumer, Lazy, Named, Param, Property } from 'quoin';
  import type { Cache, Clock, Db, Mailer, Mapper, Order, Region, Repository, User } from './types';`;

/** A project with one class for each list of parameters, all wired by `auto`. */
function wired(cases: string[], tokens: string, more = '') {
  return project({
    'src/types.ts': types,
    'src/tokens.ts': `import { named, token } from 'quoin';\n${imports}\n${tokens}`,
    'src/classes.ts': [
      imports,
      more,
      ...cases.map((parameters, at) => `export class S${at} { constructor(${parameters}) {} }`),
    ].join('\n'),
    'src/module.auto.ts': `import { auto, factory } from 'quoin';\nimport * as s from './classes';\n${cases.map((_, at) => `factory(s.S${at}, auto);`).join('\n')}`,
  });
}

const messages = async (): Promise<string[]> =>
  JSON.parse((await quoin('generate', '--json')).out).diagnostics.map(({ message }: any) => message);

test('a parameter gets the one key of exactly its type, and an object of dependencies gets an object', async () => {
  const cases = {
    'a: Repository<User>, b: Repository<Order>': '[Users, keys.orders]',
    'a: Lazy<Repository<User>>, b?: Repository<Order>, c: Store<User>[] = []':
      '[lazy(Users), optional(keys.orders), all(Users)]',
    'a: Repository<any>, b: Cache, c: Cache<string>, d: Mapper<User>': '[Repository, Cache, Cache, Mapper]',
    "a: Clock, b: Named<Clock, 'utc'>": "[TIME, named(TIME, 'utc')]",
    '{ db, clock }: { db: Db; clock?: Clock; unused?: Mailer }': '[{ db: Db, clock: optional(TIME) }]',
    '{ users, port }: Deps, more: { db: Db }':
      "[{ users: Users, port: property('port', { parse: asNumber() }) }, { db: Db }]",
    'a: AllNamed<Clock>, b: ForConsumer': '[allNamed(TIME), consumer()]',
    '{ id }: { id: Param<string> }':
      "[{ id: param<NonNullable<ConstructorParameters<typeof s.S7>[0]>['id']>() }]",
  };
  const app = wired(
    Object.keys(cases),
    `export const Users = token('Users').of<Repository<User>>();
    export const keys = { orders: token('orders').of<Repository<Order>>() };
    export const TIME = token('time').of<Clock>(), utc = named(TIME, 'utc'), sameToken = TIME;`,
    `type Store<T> = Repository<T>; interface Deps { users: Repository<User>; port: Property<'port', number> }`,
  );
  expect(await messages()).toEqual([]);
  const written = [...app.read('src/module.generated.ts').matchAll(/factory\(s\.S\d+, (.*)\);/g)];
  expect(written.map(([, deps]) => deps)).toEqual(Object.values(cases));
  tsc('--noEmit');
});

test('a class that an application never uses as a key is found by the token of its type', async () => {
  const tokens = `export const Main = token('Main').of<Db>();`;
  const app = wired(['db: Db'], tokens);
  const depsWith = async (entry: string) => {
    app.write({
      'src/main.ts': `import { createContainer, defineModule, single, value } from 'quoin';
        import { Main } from './tokens';
        import { Db } from './types';
        createContainer({ modules: [defineModule('app', [${entry}])] });`,
    });
    await quoin('generate');
    return /s.S0, (.*)\);/.exec(app.read('src/module.generated.ts'))?.[1];
  };
  // A library cannot see what the application defines.
  await quoin('generate');
  expect(app.read('src/module.generated.ts')).toContain('s.S0, [Db]');
  expect(await depsWith('value(Main, new Db())')).toBe('[Main]');
  expect(await depsWith('single(Db).eager().as(Main)')).toBe('[Main]');
  expect(await depsWith('single(Db), value(Main, new Db())')).toBe('[Db]');
});

test('two tokens of one type, or a token of a plain type, are no reason to choose', async () => {
  wired(
    ['mailer: Mailer', 'url: string', '{ db, retries }: { db: Db; retries: number }'],
    `export const Smtp = token('Smtp').of<Mailer>(), Log = token('Log').of<Mailer>(), Url = token('Url').of<string>();`,
  );
  expect(await messages()).toEqual([
    expect.stringContaining(
      '"mailer" of s.S0: 2 tokens have the type Mailer: Smtp in src/tokens.ts, Log in src/tokens.ts',
    ),
    expect.stringContaining('"url" of s.S1: string is neither'),
    expect.stringContaining('"retries" in parameter "{ db, retries }" of s.S2: number is neither'),
  ]);
});

test('each declaration that a refusal offers compiles, and ends the refusal', async () => {
  const cases = [
    'a: Repository<User>',
    'a: Mapper<Order>',
    'a: Date',
    'a: Map<string, Db>',
    'a: Region',
    'a: Clock',
    'a: Aliased',
  ];
  const app = wired(cases, '', 'export type Aliased = Repository<Order>;');
  const refusals = await messages();
  expect(refusals).toHaveLength(cases.length);
  expect(refusals[0]).toContain('parameter "a" of s.S0: no key stands for exactly Repository<User>');

  const cures = (place: string) =>
    refusals
      .flatMap((message) => new RegExp(`Declare one ${place}: (.*)\\.$`).exec(message)?.[1] ?? [])
      .join('\n');
  app.write({
    'src/types.ts': `${types}\n${cures('beside it')}`,
    'src/tokens.ts': `${app.read('src/tokens.ts')}\nimport type { Aliased } from './classes';\n${cures('in any file')}`,
  });
  expect(await messages()).toEqual([]);
  tsc('--noEmit');
});
