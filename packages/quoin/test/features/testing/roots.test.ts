import { expect, test, vi } from 'vitest';
import {
  choose,
  defineModule,
  defineScope,
  lazy,
  property,
  scoped,
  single,
  singleAsync,
  supplied,
  value,
  within,
} from 'quoin';
import { checkModules, createTestContainer } from 'quoin/testing';
import { key, thrown } from '../../core/support';

const [Cart, Prices, Rates, Broker, Queue, User, Mailer] = [
  'Cart',
  'Prices',
  'Rates',
  'Broker',
  'Queue',
  'User',
  'Mailer',
].map((name) => key(name)) as any[];
const Session = defineScope('session');
const connect = vi.fn();
const modules = [
  defineModule('shop', [
    singleAsync(Broker, [Queue, property('broker.url')], connect),
    choose('mail', { log: defineModule('log', [value(Mailer, 'log')]) }),
    single(Prices, [lazy(Rates)], (rates) => rates()),
    within(Session, [supplied(User), scoped(Cart, [Prices], (prices) => ({ prices }))]),
  ]),
];
const overrides = [value(Rates, 2)];

test('only what the roots need is checked and built, through an override too', async () => {
  const app = createTestContainer({ modules, roots: [Cart], overrides });
  await app.start();
  expect(app.createScope(Session).supply(User, 'u1').get(Cart)).toEqual({ prices: 2 });
  await app.override(value(Rates, 3));
  expect(app.get(Prices)).toBe(3);
  expect(await checkModules({ modules, roots: [Prices], overrides })).toEqual(['Prices', 'Rates']);
  expect(connect).not.toHaveBeenCalled();
  expect(thrown(() => app.get(Broker)).message).toContain('if the roots do not need it');
});

test('what they do need is still checked, and mocked on request', () => {
  const sound = [defineModule('shop', [single(Prices, [Rates], Object), single(Broker, [Queue], Object)])];
  expect(thrown(() => createTestContainer({ modules: sound, roots: [Prices] })).message).toMatch(
    /1 problem[^]*Rates/,
  );
  expect(thrown(() => createTestContainer({ modules: sound, roots: [Cart] })).message).toMatch(
    /Cart, which is one of the roots/,
  );
  expect(thrown(() => createTestContainer({ modules, roots: [Mailer] })).message).toContain(
    '"mail" is not set',
  );
  expect(
    vi.isMockFunction(
      createTestContainer({ modules: sound, roots: [Prices], mockMissing: vi.fn }).get(Prices).euro,
    ),
  ).toBe(true);
});
