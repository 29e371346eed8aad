import { expect, test } from 'vitest';
import { all, createContainer, defineModule, factory, lazy, lazyModule, named } from 'quoin';
import { param, provider, single, token, value, verify } from 'quoin';

test('keys', () => {
  // #region keys
  interface Mailer {
    send(to: string): string;
  }
  const Mailer = token('Mailer').of<Mailer>();
  const BulkMailer = named(Mailer, 'bulk');

  const mail = defineModule('mail', [
    value(Mailer, { send: (to) => `sent to ${to}` }),
    value(BulkMailer, { send: (to) => `queued for ${to}` }),
  ]);
  // #endregion
  expect(
    createContainer({ modules: [mail] })
      .get(BulkMailer)
      .send('all'),
  ).toBe('queued for all');
});

test('dependencies', () => {
  // #region dependencies
  const Rule = token('Rule').of<(cents: number) => number>();

  class Invoice {
    constructor(
      readonly cents: number,
      readonly rules: ((cents: number) => number)[],
    ) {}
  }
  class Till {
    constructor(readonly invoice: (cents: number) => Invoice) {}
  }

  const billing = defineModule('billing', [
    value(named(Rule, 'tax'), (cents) => cents * 1.2),
    value(named(Rule, 'rounding'), Math.round),
    factory(Invoice, [param<number>(), all(Rule)]),
    single(Till, [provider(Invoice).taking<[cents: number]>()]),
  ]);

  const app = createContainer({ modules: [billing] });
  expect(app.get(Invoice, 500).rules).toHaveLength(2);
  expect(app.get(Till).invoice(900).cents).toBe(900);
  // #endregion
});

test('overrides', () => {
  // #region overrides
  const Greeting = token('Greeting').of<string>();
  const library = defineModule('library', [value(Greeting, 'Hello').fallback()]);
  const french = defineModule('french', [value(Greeting, 'Bonjour')]);
  const german = defineModule('german', [value(Greeting, 'Guten Tag').override()]);

  expect(createContainer({ modules: [french, library] }).get(Greeting)).toBe('Bonjour');
  expect(createContainer({ modules: [french, german] }).get(Greeting)).toBe('Guten Tag');
  // #endregion
});

test('verifying one module', () => {
  const Http = token('Http').of<object>();
  class Client {
    constructor(readonly http: () => object) {}
  }
  const feature = defineModule('feature', [single(Client, [lazy(Http)])]);
  // #region verify
  expect(() => verify({ modules: [feature], external: [Http] })).not.toThrow();
  // #endregion
});

test('loading', async () => {
  // #region load
  const Theme = token('Theme').of<string>();
  const app = createContainer({ modules: [defineModule('base', [value(Theme, 'light')])] });
  const dark = defineModule('dark', [value(Theme, 'dark').override()]);

  await app.load(dark);
  expect(app.get(Theme)).toBe('dark');
  await app.unload(dark);
  expect(app.get(Theme)).toBe('light');
  // #endregion

  // #region lazy
  const reports = lazyModule(() => import('./reports'));
  const grown = await app.load(reports); // the same container, with a type that knows the new keys
  // #endregion
  expect(grown.get((await import('./reports')).Report).title).toBe('Sales');
});
