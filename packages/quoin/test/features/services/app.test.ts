import { setTimeout as sleep } from 'node:timers/promises';
import { appOf, defineScope, healthCheck, scoped, service, single, singleAsync } from 'quoin';
import { startApp, startupTask, withScope, within, type ServiceContext } from 'quoin';
import { describe, expect, test } from 'vitest';
import { containerOf, fail, gate, key, never, rejection, settled } from '../../core/support';

const Db = key('Db');
const Job = defineScope('job');

function journal() {
  const log: string[] = [];
  const note = (line: string) => () => void log.push(line);
  const db = singleAsync(Db, [], async () => log.push('open db')).onClose(note('close db'));
  const runs = (name: string, after?: string[]) =>
    service(name, [Db], () => (log.push(`start ${name}`), note(`stop ${name}`)), { after });
  return { log, note, db, runs };
}

describe('startApp', () => {
  test('builds, runs the tasks, starts the services in order, and stops them in reverse before closing', async () => {
    const { log, note, db, runs } = journal();
    const task = startupTask('migrate', [], note('migrate'));
    const app = await startApp(containerOf([runs('http', ['mailer']), runs('mailer'), task, db]));
    await Promise.all([app.stop(), app.stop(), app.stopped]);
    expect(log.join()).toBe('open db,migrate,start mailer,start http,stop http,stop mailer,close db');
  });

  test('undoes what had begun when a service cannot start, and names it', async () => {
    const { log, db, runs } = journal();
    const cause = new Error('port taken');
    const error = await rejection(
      startApp(containerOf([db, runs('a'), service('b', [], fail(cause)), runs('c')])),
    );
    expect(error).toMatchObject({ code: 'SERVICE_FAILED', cause });
    expect(error.message).toBe('Service "b" could not start: port taken');
    expect(log.join()).toBe('open db,start a,stop a,close db');
  });

  test('starts nothing more once its signal aborts, and stops the service that was starting', async () => {
    const { log, note, db, runs } = journal();
    const [asked, slow] = [new AbortController(), gate()];
    const first = service('slow', [], async () => (asked.abort(), await slow.promise, note('stop slow')));
    const starting = startApp(containerOf([db, first, runs('next')]), { signal: asked.signal });
    await settled();
    slow.open();
    await expect(starting).rejects.toBe(asked.signal.reason);
    expect(log.join()).toBe('open db,stop slow,close db');
  });

  test('names what it was waiting for when startMs passes', async () => {
    const starting = startApp(containerOf([service('stuck', [], never)]), { startMs: 10, stopMs: 10 });
    expect((await rejection(starting)).message).toMatch(/did not start within 10 ms.*service "stuck"/);
  });

  test('refuses an unknown or circular order, a bad limit, and a second start', async () => {
    const { db, runs } = journal();
    const start = (...entries: any[]) => rejection(startApp(containerOf([db, ...entries])));
    expect((await start(runs('a', ['typo']))).message).toContain('"typo"');
    expect((await start(runs('a', ['b']), runs('b', ['a']))).code).toBe('INVALID_SERVICES');
    const container = containerOf([]);
    expect((await rejection(startApp(container, { stopMs: NaN }))).message).toContain('stopMs');
    await startApp(container);
    expect((await rejection(startApp(container))).code).toBe('ALREADY_STARTED');
  });

  test('stops when a service fails later, with that as the cause', async () => {
    const { log, db, runs } = journal();
    let context!: ServiceContext;
    const app = await startApp(
      containerOf([db, runs('a'), service('b', [], (given) => void (context = given))]),
    );
    context.fail(new Error('connection lost'));
    expect(context.signal.aborted).toBe(true);
    expect((await rejection(app.stopped)).message).toBe('Service "b" failed: connection lost');
    expect(log.slice(-2)).toEqual(['stop a', 'close db']);
  });
});

describe('stop', () => {
  test('lets a consumer that drains open job scopes, and waits for every job before anything closes', async () => {
    const { log, db } = journal();
    const container = containerOf([
      db,
      service('queue', [], () => async () => {
        await withScope(container, Job, (scope) => void (scope.get(Db), log.push('drained')));
        void withScope(container, Job, () => sleep(20).then(() => log.push('last job')));
      }),
    ]);
    await (await startApp(container)).stop();
    expect(log.join()).toBe('open db,drained,last job,close db');
  });

  test('goes on past a service that throws or hangs, and names each, and a job that never ends', async () => {
    const { log, db, runs } = journal();
    const container = containerOf([
      db,
      runs('fine'),
      service('hangs', [], () => never),
      service('throws', [], () => fail(new Error('oops'))),
    ]);
    const app = await startApp(container, { stopMs: 20 });
    void withScope(container, Job, never);
    const { code, message } = await rejection(app.stop());
    expect(code).toBe('STOP_TIMED_OUT');
    for (const part of ['service "hangs" had not', 'a job in scope "job" had not', '"throws" threw']) {
      expect(message).toContain(part);
    }
    expect(log.slice(-2)).toEqual(['stop fine', 'close db']);
  });
});

describe('health', () => {
  test('follows the app from starting to stopping, and a scope reaches it', async () => {
    let up = true;
    const seen: string[] = [];
    const look = async () => void seen.push((await appOf(container.createScope(Job)).health()).status);
    const container = containerOf([
      healthCheck('db', [], () => up),
      service('s', [], () => look().then(() => look)),
    ]);
    const app = await startApp(container);
    await look();
    up = false;
    await look();
    await app.stop();
    expect(seen).toEqual(['starting', 'ready', 'failing', 'stopping']);
  });

  test('runs checks side by side under a limit, starts a hung one once, and serialises no error', async () => {
    let starts = 0;
    const both = gate();
    const container = containerOf([
      single(Db, [], fail(new Error('postgres://secret'))),
      healthCheck('waits', [], () => both.promise),
      healthCheck('opens', [], () => both.open()),
      healthCheck('hangs', [], () => (starts++, never())),
      healthCheck('unbuilt', [Db], () => true),
    ]);
    const app = await startApp(container, { checkMs: 100 });
    await app.health();
    const health = await app.health();
    expect(JSON.parse(JSON.stringify(health))).toEqual({
      status: 'failing',
      checks: { waits: { ok: true }, opens: { ok: true }, hangs: { ok: false }, unbuilt: { ok: false } },
    });
    expect(health.checks.hangs!.error).toMatchObject({ code: 'CHECK_TIMED_OUT' });
    expect(starts).toBe(2);
    await app.stop();
  });
});

describe('.onFinish', () => {
  const [A, B] = [key('A'), key('B')];
  function app(finishB: () => unknown = () => {}) {
    const log: string[] = [];
    const noted = (name: string, definition: any, then?: () => unknown) =>
      definition
        .onFinish((_: unknown, { ok }: { ok: boolean }) => (log.push(`${name} ${ok}`), then?.()))
        .onClose(() => log.push(`close ${name}`));
    const a = noted('a', scoped(A, [], Object));
    return { log, container: containerOf([within(Job, [a, noted('b', scoped(B, [A], Object), finishB)])]) };
  }

  test('runs once, newest first, before any close hook', async () => {
    const { log, container } = app();
    await withScope(container, Job, (scope) => scope.get(B));
    expect(log.join()).toBe('b true,a true,close b,close a');
  });

  test('fails the work when it throws, and tells the rest so', async () => {
    const error = new Error('commit failed');
    const { log, container } = app(fail(error));
    await expect(withScope(container, Job, (scope) => scope.get(B))).rejects.toBe(error);
    expect(log.join()).toBe('b true,a false,close b,close a');
  });

  test('hears of no good outcome from a scope that is simply closed', async () => {
    const { log, container } = app();
    const scope = container.createScope(Job);
    scope.get(B);
    await scope.close();
    expect(log.join()).toBe('b false,a false,close b,close a');
  });

  test('does not let a job report success when its scope was closed under it', async () => {
    const { log, container } = app();
    const job = withScope(container, Job, async (scope) => (scope.get(A), container.close()));
    expect((await rejection(job)).code).toBe('CLOSED');
    expect(log.join()).toBe('a false,close a');
  });
});
