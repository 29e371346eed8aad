import { startPostgres } from '@quoin/config/postgres';
import { findPostgres } from '@quoin/config/programs';
import pg from 'pg';
import { defineScope, scoped, scopedAsync, single, withScope, within, type Scope } from 'quoin';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, fail, key } from '../../core/support';
import { aMoment, call, eventually, gate } from './client';
import { frameworks, type Framework, type Setup } from './frameworks';

const Work = defineScope('work');
const Tx = key<pg.PoolClient>('Tx');

async function serve(framework: Framework, setup: Omit<Setup, 'kind'>) {
  const running = await framework.serve({ kind: Work, ...setup });
  onTestFinished(running.close);
  return running.port;
}

function silence() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
}

const programs = findPostgres();

describe.skipIf(!programs)('a transaction as a scoped definition', () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  let pool: pg.Pool;
  beforeAll(async () => {
    postgres = await startPostgres(programs);
    pool = new pg.Pool({ connectionString: postgres.url() });
    // Deferred, so that a repeated row fails the commit and not the insert.
    await pool.query('create table notes (body text unique deferrable initially deferred)');
  });
  afterAll(async () => {
    await pool.end();
    await postgres.close();
  });

  async function app() {
    await pool.query('truncate notes');
    return containerOf([
      within(Work, [
        scopedAsync(Tx, [], async () => {
          const client = await pool.connect();
          await client.query('begin');
          return client;
        })
          .onFinish((tx, { ok }) => tx.query(ok ? 'commit' : 'rollback'))
          .onClose((tx) => tx.release()),
      ]),
    ]);
  }
  const write = async (scope: Scope, body = 'a') =>
    void (await (await scope.getAsync(Tx)).query('insert into notes values ($1)', [body]));
  const notes = async () => (await pool.query('select body from notes')).rows.map((row) => row.body);
  const released = () => eventually(() => expect(pool.idleCount).toBe(pool.totalCount));

  describe.each(frameworks)('under $name', (framework) => {
    async function send(handler: Setup['handler'], onError?: Setup['onError']) {
      return call(await serve(framework, { source: await app(), handler, onError }));
    }

    test('is committed before the client hears of success', async () => {
      const answer = await send(async (scope) => {
        await write(scope);
        const tx = await scope.getAsync(Tx);
        void tx.query('select pg_sleep(0.05)');
        return 'saved';
      });
      expect(await notes()).toEqual(['a']);
      expect(answer).toEqual({ status: 200, text: 'saved' });
    });

    test.each<[string, () => any, Setup['onError'], number]>([
      ['the handler throws', fail(new Error('no')), undefined, 500],
      ['the status is 400 or more', () => ({ status: 409 }), undefined, 409],
      ['an error handler answers 200', fail(new Error('no')), () => [200, 'sorry'], 200],
    ])('is rolled back when %s', async (_, then, onError, status) => {
      expect((await send((scope) => write(scope).then(then), onError)).status).toBe(status);
      await released();
      expect(await notes()).toEqual([]);
    });

    test('makes a failed commit a 500', async () => {
      const answer = await send(async (scope) => (await write(scope), await write(scope), 'saved'));
      expect(answer.status).toBe(500);
      expect(answer.text).not.toContain('saved');
      await released();
      expect(await notes()).toEqual([]);
    });

    const streaming = (second: string, between: () => unknown) => async (scope: Scope) => {
      await write(scope);
      return (async function* () {
        yield 'one ';
        await between();
        await write(scope, second);
        yield 'two';
      })();
    };

    test('is committed at the end of a streamed body', async () => {
      expect(await send(streaming('b', aMoment))).toEqual({ status: 200, text: 'one two' });
      expect(await notes()).toEqual(['a', 'b']);
    });

    test('cuts a streamed body whose commit fails', async () => {
      silence();
      const { status, text } = await send(streaming('a', aMoment));
      expect({ status, text }).not.toEqual({ status: 200, text: 'one two' });
      await released();
      expect(await notes()).toEqual([]);
    });

    test('is rolled back when the client leaves a streamed body', async () => {
      const left = gate();
      const setup = { source: await app(), handler: streaming('b', () => left), options: { abandonMs: 300 } };
      const answer = call(await serve(framework, setup));
      answer.request.on('response', () => answer.request.destroy());
      await answer;
      await aMoment();
      left.open();
      await released();
      expect(await notes()).toEqual([]);
    });
  });

  test('in a job is committed on success, and rolled back on failure', async () => {
    const container = await app();
    const boom = new Error('boom');
    expect(await withScope(container, Work, (scope) => write(scope, 'kept').then(() => 7))).toBe(7);
    await expect(withScope(container, Work, (scope) => write(scope).then(fail(boom)))).rejects.toBe(boom);
    await expect(withScope(container, Work, (scope) => write(scope, 'kept'))).rejects.toThrow('duplicate');
    expect(await notes()).toEqual(['kept']);
    await released();
  });
});

describe.each(frameworks)('errors under $name', (framework) => {
  const [SecretUser, SecretPage] = [key('SecretUser'), key('SecretPage')];
  const page = scoped(SecretPage, [SecretUser], () => 'page');

  test.each([
    ['a definition', (create: () => never) => scoped(SecretUser, [], create)],
    ['an async one', (create: () => never) => scopedAsync(SecretUser, [], async () => create())],
  ])('what %s throws for the framework reaches the client with its status and headers', async (_, define) => {
    const source = containerOf([within(Work, [define(fail(framework.unauthorised())), page])]);
    const port = await serve(framework, { source, handler: (scope) => scope.getAsync(SecretPage) });
    const response = await fetch(`http://127.0.0.1:${port}`, { headers: { connection: 'close' } });
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
    expect(await response.text()).not.toContain('Secret');
  });

  test.each<[string, Setup['onError']]>([
    ["the framework's error handler", undefined],
    ['one that sends the message', (error) => [500, JSON.stringify({ message: error.message })]],
    ['one that sends the stack', (error) => [500, error.stack]],
  ])('no response of %s names a key or a module', async (_, onError) => {
    const SecretDb = key('SecretDb');
    const source = containerOf([
      single(SecretDb, [], fail(new Error('down'))),
      within(Work, [scoped(SecretUser, [SecretDb], () => 1), page]),
    ]);
    const asked = [SecretPage, key('SecretMissing')];
    const port = await serve(framework, { source, handler: (scope) => scope.get(asked.pop()!), onError });
    for (const { status, text } of [await call(port), await call(port)]) {
      expect(status).toBe(500);
      expect(text).not.toMatch(/Secret|"test"/);
    }
  });
});
