import { asInteger, choose, defineModule, defineScope, factory, lazy, onChange, property } from 'quoin';
import { reconfigure, Resolver, scoped, single, singleAsync, supplied, within } from 'quoin';
import { expect, test, vi } from 'vitest';
import { containerOf, gate, key, rejection, settled } from './support';

const [Pool, Books, Clock, Id] = [key('Pool'), key('Books'), key('Clock'), key('Id')];
const Job = defineScope('job');

function shop(connect: (password: string) => unknown = () => {}, more: any[] = []) {
  const closed: string[] = [];
  const note = ({ name }: any) => closed.push(name);
  const app = containerOf(
    [
      singleAsync(
        Pool,
        [property('password')],
        async (password) => (await connect(password), { name: `pool ${password}` }),
      ).onClose(note),
      single(Books, [Pool], (pool) => ({ name: `books on ${pool.name}` })).onClose(note),
      single(Clock, [property('zone', { default: 0, parse: asInteger() })], () => ({
        name: 'clock',
      })).onClose(note),
      ...more,
    ],
    { properties: { password: 'old', mode: 'a' } },
  );
  return { app, closed };
}

test('it rebuilds what depends on a changed property, directly or not, and nothing else', async () => {
  const { app, closed } = shop();
  await app.getAsync(Books);
  const clock = app.get(Clock);
  await reconfigure(app, { password: 'new', mode: 'a', unread: 1 });
  expect([app.get(Books).name, app.get(Clock) === clock, app.getProperty('password')]).toEqual([
    'books on pool new',
    true,
    'new',
  ]);
  expect(closed).toEqual(['books on pool old', 'pool old']);
  await reconfigure(app, { password: 'new' });
  expect(closed).toHaveLength(2);
});

test('until the new instances are built, every look-up gets the old ones at once', async () => {
  const slow = gate();
  const { app } = shop((password) => password === 'new' && slow.promise);
  await app.getAsync(Books);
  const rotating = reconfigure(app, { password: 'new' });
  await settled();
  expect([app.get(Books).name, app.getProperty('password')]).toEqual(['books on pool old', 'old']);
  slow.open();
  await rotating;
  expect(app.get(Books).name).toBe('books on pool new');
});

test.each([
  ['CREATION_FAILED', { password: 'hunter2', zone: '2' }],
  ['INVALID_GRAPH', { password: 'new', zone: 'hunter2' }],
  ['INVALID_PROPERTY', { password: 'new', mode: 'hunter2' }],
])('after %s nothing has changed, and the error has no value', async (code, properties) => {
  const connect = (password: string) => password === 'hunter2' && Promise.reject(new Error('refused'));
  const { app, closed } = shop(connect, [choose('mode', { a: defineModule('a', []) })]);
  const before = [await app.getAsync(Books), app.get(Clock)];
  const error = await rejection(reconfigure(app, properties));
  expect([error.code, error.message.includes('hunter2')]).toEqual([code, false]);
  expect([app.get(Books), app.get(Clock)].map((each, at) => each === before[at])).toEqual([true, true]);
  expect([app.getProperty('password'), ...closed]).toEqual(
    code === 'CREATION_FAILED' ? ['old', 'clock'] : ['old'],
  );
});

test('two calls that overlap apply in their order', async () => {
  const slow = gate();
  const { app, closed } = shop((password) => password === 'second' && slow.promise);
  await app.start();
  const calls = [reconfigure(app, { password: 'second' }), reconfigure(app, { password: 'third' })];
  await settled();
  slow.open();
  await Promise.all(calls);
  expect([app.get(Pool).name, ...closed]).toEqual(['pool third', 'pool old', 'pool second']);
});

test('a call during start() leaves a started container with the new value', async () => {
  const slow = gate();
  const { app, closed } = shop((password) => password === 'old' && slow.promise);
  const both = Promise.all([app.start(), reconfigure(app, { password: 'new' })]);
  await settled();
  slow.open();
  await both;
  expect([app.get(Pool).name, ...closed]).toEqual(['pool new', 'pool old']);
});

test('a call during close() is refused, and closes what it had built', async () => {
  const slow = gate();
  const { app, closed } = shop((password) => password === 'new' && slow.promise);
  await app.start();
  const rotating = rejection(reconfigure(app, { password: 'new' }));
  await settled();
  const closing = app.close();
  slow.open();
  await closing;
  expect([(await rotating).code, ...closed.sort()]).toEqual(['CLOSED', 'pool new', 'pool old']);
});

test('a value that setProperty has set already still rebuilds what has the old one', async () => {
  const { app } = shop();
  await app.start();
  app.setProperty('password', 'new');
  await reconfigure(app, { password: 'new' });
  expect(app.get(Pool).name).toBe('pool new');
});

test('undefined unsets a property, so that its default applies again, unless another source has a value', async () => {
  const app = containerOf([single(Id, [property('p', { default: 'default' })], String)], {
    properties: { p: 'set' },
  });
  await reconfigure(app, [{ p: 'file' }, { p: undefined }]);
  expect(app.get(Id)).toBe('file');
  await reconfigure(app, { p: undefined });
  expect(app.get(Id)).toBe('default');
});

test('a setProperty during the call is not lost', async () => {
  const slow = gate();
  const { app } = shop((password) => password === 'new' && slow.promise);
  await app.start();
  const rotating = reconfigure(app, { password: 'new' });
  await settled();
  app.setProperty('zone', '3');
  slow.open();
  await rotating;
  expect([app.getProperty('zone'), app.get(Pool).name]).toEqual(['3', 'pool new']);
});

test.each([
  ['a Resolver', single(Id, [Resolver], (from) => from.get(Pool))],
  ['an async Resolver', singleAsync(Id, [Resolver], async (from) => (await settled(), from.getAsync(Pool)))],
  ['a lazy', single(Id, [lazy(Pool), Pool], (pool) => pool())],
])('what gets the pool through %s as it is rebuilt gets the new one', async (_, definition) => {
  const { app } = shop(undefined, [definition]);
  await app.start();
  app.get(Id);
  await reconfigure(app, { password: 'new' });
  expect(app.get(Id).name).toBe('pool new');
});

test('what first asks its Resolver for the old pool during the call is rebuilt too', async () => {
  const slow = gate();
  const { app } = shop(
    (password) => password === 'new' && slow.promise,
    [single(Id, [Resolver], (from) => from.get(Pool))],
  );
  await app.start();
  const rotating = reconfigure(app, { password: 'new' });
  await settled();
  expect(app.get(Id).name).toBe('pool old');
  slow.open();
  await rotating;
  expect(app.get(Id).name).toBe('pool new');
});

test('a property that was read through a Resolver rebuilds only the scopes that read it', async () => {
  const closed = vi.fn();
  const app = containerOf(
    [
      within(Job, [
        supplied(Id),
        scoped(Pool, [Id, Resolver], (id, scope: any) => [scope.parent.getProperty(id)]).onClose(closed),
        scoped(Books, [Pool], (pool) => [pool]),
      ]),
    ],
    { properties: { north: 1, south: 1 } },
  );
  const [north, south] = ['north', 'south'].map((id) => app.createScope(Job).supply(Id, id));
  const books = [north!.get(Books), south!.get(Books)];
  await reconfigure(app, { north: 2 });
  expect([north!.get(Books), south!.get(Books) === books[1], closed.mock.calls.length]).toEqual([
    [[2]],
    true,
    1,
  ]);
  await reconfigure(app, { south: 3 });
  await app.close();
  expect(closed.mock.calls.flat(2)).toEqual([1, 1, 3, 2]);
});

test('onChange tells which keys a change affects, while the old instances are open', async () => {
  const Query = key('Query');
  const { app, closed } = shop(undefined, [factory(Query, [Books], Object)]);
  await app.start();
  const heard: unknown[] = [];
  const stop = onChange(app, async ({ cause, affects }) => {
    await settled();
    heard.push(cause, ...[Query, Clock, Id].map(affects), closed.length);
  });
  await reconfigure(app, { password: 'new' });
  await app.load(defineModule('more', [factory(Id, [], Object)]));
  stop();
  await reconfigure(app, { password: 'newer' });
  expect(heard).toEqual(['properties', true, false, false, 0, 'modules', false, false, true, 1]);
});
