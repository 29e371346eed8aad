import { expect, test } from 'vitest';
import { choose, createContainer, defineModule, property, single, value, verify } from 'quoin';
import type { Container, Module, Properties } from 'quoin';
import { createTestContainer } from 'quoin/testing';
import { containerOf, key, problemsOf, thrown } from './support';

const [Mailer, Sender, Tls] = [key('Mailer'), key('Sender'), key('Tls')];
const smtp = defineModule('smtp', [single(Mailer, [property('smtp.host')], (host) => `smtp ${host}`)]);
const log = defineModule('log', [value(Mailer, 'log')]);
const mail = choose('mail.transport', { smtp, log }, { default: 'log' });
const sender = single(Sender, [Mailer], String);
const check =
  (module: Module, properties: Properties = {}) =>
  () =>
    verify({ modules: [module], properties });

test('loads the branch that the property names, or the default, and asks only for its properties', () => {
  expect(containerOf([mail]).get(Mailer)).toBe('log');
  const properties = { 'mail.transport': 'smtp', 'smtp.host': 'relay' };
  expect(containerOf([mail], { properties }).get(Mailer)).toBe('smtp relay');
  expect(
    containerOf([choose('on', { true: log, false: smtp })], { properties: { on: true } }).get(Mailer),
  ).toBe('log');
});

test.each(['pigeon', '', 'constructor', ['log']])(
  'another value, such as %j, is one error that lists the names',
  (given) => {
    const problems = problemsOf([mail, sender], { properties: { 'mail.transport': given } });
    expect(problems.map(({ message }) => message)).toEqual([
      'Property "mail.transport" must be one of smtp, log.',
    ]);
  },
);

test('with no value and no default, it is one error that lists the names', () => {
  expect(problemsOf([choose('mail', { smtp, log }), sender]).map(({ message }) => message)).toEqual([
    expect.stringMatching(/"mail" is not set.*smtp, log/),
  ]);
});

test('can be loaded and unloaded, and its property then stays as it is', async () => {
  const app: Container = createContainer({ modules: [] });
  await app.load(mail);
  expect(app.get(Mailer)).toBe('log');
  expect(thrown(() => app.setProperty('mail.transport', 'smtp')).message).toContain('has chosen a module');
  await app.unload(mail);
  expect(app.has(Mailer)).toBe(false);
});

test('verify checks every branch without asking for its properties, where createContainer checks one', () => {
  expect(check(mail)).not.toThrow();
  expect(check(mail, { 'mail.transport': 'smtp' })).toThrow('"smtp.host" is not set');

  const broken = choose(
    'mail',
    { log, tls: defineModule('tls', [single(Mailer, [Tls], String)]), none: defineModule('none', []) },
    { default: 'log' },
  );
  const module = defineModule('app', [broken, sender]);
  expect(containerOf([module]).get(Sender)).toBe('log');
  expect(check(module)).toThrow(
    /2 problems[^]*defines Tls[^]*when: "mail" is tls[^]*defines Mailer[^]*when: "mail" is none/,
  );
});

test('verify reaches a choice inside a branch that is not chosen', () => {
  const inner = choose('tls', { on: defineModule('on', [value(Tls, 1)]), off: defineModule('off', []) });
  const outer = choose(
    'mail',
    { log, tls: defineModule('tls', [inner, single(Mailer, [Tls], String)]) },
    { default: 'log' },
  );
  expect(check(outer)).toThrow(/1 problem[^]*when: "mail" is tls and "tls" is off/);
});

test("a test container's overrides reach into a branch", () => {
  const hidden = choose(
    'mail',
    { log: defineModule('log', [value(Mailer, 'real').private(), sender]) },
    { default: 'log' },
  );
  expect(createTestContainer({ modules: [hidden], overrides: [value(Mailer, 'fake')] }).get(Sender)).toBe(
    'fake',
  );
});
