import {
  asInteger,
  choose,
  createContainer,
  defineModule,
  property,
  reconfigure,
  single,
  token,
  value,
  verify,
} from 'quoin';
import type { Container, ModuleEntry, Properties } from 'quoin';
import { createContainer as createMini } from 'quoin/mini';
import { readEnvironment } from 'quoin/node';
import { createTenants, tenantProperty, type TenantsOptions } from 'quoin/tenancy';
import { describe, expect, test } from 'vitest';

const env = (variables: Record<string, string>, prefix?: string) =>
  readEnvironment({ env: variables, prefix });
const Settings = token('Settings').of<Record<string, string>>();
const reading = (...names: string[]) =>
  single(
    Settings,
    [Object.fromEntries(names.map((name) => [name, property(name, { default: '-' })]))],
    (all: any) => all,
  );

function setUp(entries: ModuleEntry[], properties: Properties | Properties[]) {
  const warnings: string[] = [];
  const logger = { warn: (line: string) => void warnings.push(line) };
  const app: Container = createContainer({ modules: [defineModule('app', entries)], properties, logger });
  return { app, warnings, read: () => Object.values(app.get(Settings)) };
}

describe('a variable', () => {
  test.each([
    ['MAIL_REPLY_TO', 'mail.replyTo'],
    ['MAIL_REPLY_TO', 'mail.reply-to'],
    ['MAIL_REPLY_TO', 'mail.reply_to'],
    ['MAIL_REPLY_TO', 'mail.reply.to'],
    ['MAIL_REPLY_TO', 'MAIL_REPLY_TO'],
    ['mail_reply_to', 'mail.replyTo'],
    ['mail.replyTo', 'mail.replyTo'],
    ['API_BASE_URL', 'api.baseURL'],
    ['USE_HTTP_PROXY', 'useHTTPProxy'],
    ['ADMIN_IDS', 'adminIDs'],
    ['S3_BUCKET', 's3Bucket'],
    ['TENANTS_MAX_LIVE', 'tenants.maxLive'],
  ])('%s sets %s', (variable, name) => {
    const { read, warnings, app } = setUp([reading(name)], env({ [`SHOP_${variable}`]: 'set' }, 'SHOP_'));
    expect([read(), app.getProperty(name), warnings]).toEqual([['set'], 'set', []]);
  });

  test("that another program set does not reach a name by dropping a word's boundary", () => {
    expect(setUp([reading('hostName')], env({ HOSTNAME: 'pod-7' })).read()).toEqual(['-']);
  });

  test('has its place among the sources, also when they are spread into one', () => {
    const [file, variables] = [{ 'mail.replyTo': 'file' }, env({ MAIL_REPLY_TO: 'env' })];
    const orders = [
      [file, variables],
      [variables, file],
      { ...file, ...variables },
      { ...variables, ...file },
    ];
    expect(orders.flatMap((order) => setUp([reading('mail.replyTo')], order).read())).toEqual([
      'env',
      'file',
      'env',
      'file',
    ]);
  });

  test("gives way to one that has the property's very name, and to setProperty", () => {
    const { app } = setUp(
      [reading('a.bC', 'a.dE')],
      env({ 'a.bC': 'exact', A_B_C: 'spelt', A_D_E: 'spelt' }),
    );
    app.setProperty('a.dE', 'later');
    expect(app.get(Settings)).toEqual({ 'a.bC': 'exact', 'a.dE': 'later' });
  });

  test('reaches a choice, a module loaded later, getProperty, verify and the small container', async () => {
    const properties = env({ MAIL_SENT_BY: 'smtp', LATE_ONE: 'late', NEVER_DECLARED: 'asked' });
    const Via = token('Via').of<string>();
    const branch = (name: string) => defineModule(name, [value(Via, name)]);
    const modules = [
      defineModule('mail', [choose('mail.sentBy', { log: branch('log'), smtp: branch('smtp') })]),
    ];
    verify({ modules, properties });
    expect(createMini({ modules, properties }).get(Via)).toBe('smtp');
    const { app, read } = setUp(modules, properties);
    await app.load(defineModule('late', [reading('lateOne')]));
    expect([app.get(Via), read(), app.getProperty('never-declared')]).toEqual(['smtp', ['late'], 'asked']);
    await expect(reconfigure(app, env({ MAIL_SENT_BY: 'log' }))).rejects.toThrow('has chosen a module');
  });

  test('that could mean two properties sets neither, and a warning names both', () => {
    const { read, warnings } = setUp(
      [reading('mail.replyTo', 'mail.reply-to')],
      env({ MAIL_REPLY_TO: 'secret' }),
    );
    expect(read()).toEqual(['-', '-']);
    expect(warnings).toEqual([
      expect.stringMatching(/MAIL_REPLY_TO could mean "mail.replyTo" or "mail.reply-to", so it sets neither/),
    ]);
    expect(warnings.join()).not.toContain('secret');
  });

  test('that is the dotted name of one property goes on setting that one alone', () => {
    const { read, warnings } = setUp([reading('db.url', 'dbUrl')], env({ DB_URL: 'set' }));
    expect([read(), warnings]).toEqual([['set', '-'], [expect.stringContaining('it sets only "db.url"')]]);
  });

  test.each(['DB_ULR', 'DB_UR', 'DB_URLL', 'DB_URI', 'DBURL'])(
    'under a prefix, %s brings a warning',
    (slip) => {
      const { warnings } = setUp(
        [reading('db.url')],
        env({ [`SHOP_${slip}`]: 'secret', SHOP_OTHER: '' }, 'SHOP_'),
      );
      expect(warnings).toEqual([`quoin: Nothing reads SHOP_${slip}. Did you mean SHOP_DB_URL?`]);
    },
  );

  test('brings no such warning with no prefix, or when another branch or a close name reads it', () => {
    const other = choose(
      'db',
      { a: defineModule('a', []), b: defineModule('b', [reading('db.uri')]) },
      { default: 'a' },
    );
    expect(setUp([reading('db.url')], env({ DB_ULR: '' })).warnings).toEqual([]);
    expect(setUp([reading('db.url'), other], env({ S_DB_URI: '' }, 'S_')).warnings).toEqual([]);
  });
});

describe('reconfigure', () => {
  test.each([
    ['variables', env({ MAIL_REPLY_TO: 'old' })],
    ['a plain record', { 'mail.replyTo': 'old' }],
  ])('honours the spellings on a container that began with %s', async (_how, properties) => {
    const { app, read } = setUp([reading('mail.replyTo')], properties);
    expect(read()).toEqual(['old']);
    await reconfigure(app, env({ MAIL_REPLY_TO: 'new' }));
    const built = app.get(Settings);
    await reconfigure(app, env({ MAIL_REPLY_TO: 'new', OTHER: '1' }));
    expect([read(), app.get(Settings) === built]).toEqual([['new'], true]);
    await reconfigure(app, { 'mail.replyTo': 'exact' });
    expect(read()).toEqual(['exact']);
    await reconfigure(app, env({ MAIL_REPLY_TO: 'new' }));
    expect(read()).toEqual(['new']);
  });

  test.each(['mail.replyTo', 'MAIL_REPLY_TO'])(
    'unsets what a variable set, given %s as undefined',
    async (name) => {
      const { app, read } = setUp([reading('mail.replyTo')], env({ MAIL_REPLY_TO: 'old' }));
      expect(read()).toEqual(['old']);
      await reconfigure(app, { [name]: undefined });
      expect(read()).toEqual(['-']);
    },
  );

  test('warns of a slip once', async () => {
    const { app, warnings } = setUp([reading('db.url')], {});
    for (const url of ['a', 'b']) await reconfigure(app, env({ S_DB_ULR: url }, 'S_'));
    expect(warnings).toEqual([expect.stringContaining('Nothing reads S_DB_ULR')]);
  });
});

describe("a tenant's variable", () => {
  const Key = token('Key').of<string>();
  function withTenants(options: TenantsOptions, variables: Record<string, string>, prefix?: string) {
    const { app, warnings } = setUp(
      [
        tenantProperty(Key, 'apiKey', { default: '-' }),
        tenantProperty(token('Pin').of<string>(), 'pin', { default: '-' }),
      ],
      env(variables, prefix),
    );
    const tenants = createTenants(app, options);
    return { app, tenants, warnings, keyOf: (id: string) => tenants.run(id, (scope) => scope.get(Key)) };
  }

  test.each([
    ['north-end', 'NORTH_END'],
    ['north_end', 'NORTH_END'],
    ['BigCo', 'BIG_CO'],
    ['BigCo', 'BIGCO'],
    ['de', 'DE'],
  ])('reaches %s as %s, whether it is listed or added', async (id, spelling) => {
    const variables = { [`TENANTS_${spelling}_API_KEY`]: 'own', API_KEY: 'general' };
    const listed = withTenants({ ids: [id, 'other'] }, variables);
    const added = withTenants({ ids: [] }, variables);
    added.tenants.add(id);
    expect(await Promise.all([listed.keyOf(id), added.keyOf(id), listed.keyOf('other')])).toEqual([
      'own',
      'own',
      'general',
    ]);
    expect([...listed.warnings, ...added.warnings]).toEqual([]);
  });

  test('that could mean two tenants reaches neither, and a warning names both', async () => {
    const { keyOf, warnings } = withTenants(
      { ids: ['north-end', 'north_end'] },
      { TENANTS_NORTH_END_API_KEY: 'secret' },
    );
    expect([await keyOf('north-end'), await keyOf('north_end')]).toEqual(['-', '-']);
    expect(warnings).toEqual([
      expect.stringContaining('"tenants.north-end.apiKey" or "tenants.north_end.apiKey"'),
    ]);
  });

  test('reaches no id that was chosen to look like its own, even after it is retired', async () => {
    const variables = {
      TENANTS_NORTH_END_API_KEY: 'secret',
      TENANTS_BIGCO_PIN: 'secret',
      TENANTS_PLAIN_PIN: 'own',
    };
    const { app, tenants, keyOf } = withTenants(
      { ids: ['north-end', 'BigCo'], exists: () => true },
      variables,
    );
    await tenants.retire('BigCo');
    for (const id of ['north_end', 'NorthEnd', 'NORTH-END']) expect(await keyOf(id)).toBe('-');
    const pins = ['bigco', 'BIGCO', 'plain'].map((id) => app.getProperty(`tenants.${id}.pin`));
    expect([await keyOf('north-end'), ...pins]).toEqual(['secret', undefined, undefined, 'own']);
  });

  test('that misses a tenant which was never listed says what to do', async () => {
    const { keyOf, warnings } = withTenants({ exists: () => true }, { TENANTS_NORTH_END_API_KEY: 'secret' });
    expect([await keyOf('north-end'), warnings]).toEqual([
      '-',
      [expect.stringContaining('Call add() for it')],
    ]);
  });

  test('with a slip in it brings a warning, unless it may be that of a tenant which is not listed', () => {
    const variables = { S_TENANTS_NORHT_PIN: '1' };
    expect(withTenants({ ids: ['north'] }, variables, 'S_').warnings).toEqual([
      expect.stringContaining('mean S_TENANTS_NORTH_PIN?'),
    ]);
    expect(withTenants({ ids: ['north'], exists: () => true }, variables, 'S_').warnings).toEqual([]);
  });

  test('is checked with the listed tenants, and follows reconfigure', async () => {
    const Most = token('Most').of<number>();
    const { app } = setUp(
      [tenantProperty(Most, 'mostBooks', { parse: asInteger() })],
      env({ TENANTS_A_B_MOST_BOOKS: '1' }),
    );
    const tenants = createTenants(app, { ids: ['a-b'] });
    const most = () => tenants.run('a-b', (scope) => scope.get(Most));
    expect(await most()).toBe(1);
    await reconfigure(app, env({ TENANTS_A_B_MOST_BOOKS: '2', TENANTS_C_D_MOST_BOOKS: 'many' }));
    expect(await most()).toBe(2);
    expect(() => tenants.add('c-d')).toThrow('"tenants.c-d.mostBooks" must be');
  });
});
