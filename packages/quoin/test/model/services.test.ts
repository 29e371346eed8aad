import fc from 'fast-check';
import { defineScope, scoped, service, singleAsync, startApp, withScope, within } from 'quoin';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { containerOf, key } from '../core/support';
import { settings } from './scenario';

const [Db, Tx] = [key('Db'), key('Tx')];
const Job = defineScope('job');
const ms = fc.nat(20);
const step = fc.record({ ms, throws: fc.nat(7).map((n) => n === 7) });
const plan = fc.record({
  db: step,
  services: fc.array(
    fc.record({
      after: fc.uniqueArray(fc.nat(4), { maxLength: 2 }),
      start: step,
      stop: step,
      /** A job that it starts and does not wait for, as it starts or as it stops. */
      job: fc.option(fc.record({ when: fc.constantFrom('start', 'stop'), work: step, finish: step })),
      failsAt: fc.option(fc.nat(80), { freq: 2 }),
    }),
    { maxLength: 5 },
  ),
  stopAt: fc.nat(120),
});

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => void vi.useRealTimers());

test('under random stops, failures and slow hooks, each thing that started stops once, in order', async () => {
  const endings = new Set<string>();
  const property = fc.asyncProperty(plan, async ({ db, services, stopAt }) => {
    const log: string[] = [];
    let faults = 0;
    const take = async ({ ms, throws }: { ms: number; throws: boolean }) => {
      await new Promise((resolve) => setTimeout(resolve, ms));
      if (throws) throw new Error('injected');
    };
    const noted = (work: Promise<void>) => work.catch((error) => (faults++, Promise.reject(error)));
    const asked = new AbortController();

    const defined = services.map(({ after, start, stop, job, failsAt }, at) => {
      const launch = (when: string) =>
        job?.when === when &&
        void withScope(container, Job, (scope) => {
          log.push(`job ${at}`);
          scope.get(Tx).finish = () => take(job.finish).finally(() => log.push(`finished ${at}`));
          return take(job.work);
        }).catch(() => {});
      // It waits only for those listed after it, so that order matters and there is no loop.
      const options = { after: after.filter((other) => other > at && services[other]).map(String) };
      return service(
        String(at),
        [Db],
        async (_, { fail, signal }) => {
          log.push(signal.aborted ? 'begun too late' : `begin ${at}`);
          await noted(take(start));
          for (const other of options.after)
            if (!log.includes(`started ${other}`)) log.push('begun too early');
          log.push(`started ${at}`);
          launch('start');
          if (failsAt !== null)
            setTimeout(() => signal.aborted || (faults++, fail(new Error('injected'))), failsAt);
          return async () => {
            log.push(`stop ${at}`);
            launch('stop');
            await noted(take(stop)).finally(() => log.push(`stopped ${at}`));
          };
        },
        options,
      );
    });
    const container = containerOf(
      [
        singleAsync(Db, [], () => take({ ...db, throws: false }).then(() => log.push('open'))).onClose(() => {
          log.push('close');
          return noted(take(db));
        }),
        within(Job, [scoped(Tx, [Db], () => ({})).onFinish((tx) => tx.finish())]),
        ...defined,
      ],
      { logLevel: 'silent' },
    );

    setTimeout(() => asked.abort(), stopAt);
    let ending = 'never';
    void startApp(container, { signal: asked.signal })
      .then((app) => app.stopped)
      .then(
        () => (ending = 'clean'),
        (error) => (ending = error === asked.signal.reason ? 'interrupted' : error.code),
      );
    await vi.runAllTimersAsync();

    const ids = (verb: string) =>
      log.flatMap((line) => (line.startsWith(`${verb} `) ? line.split(' ')[1]! : []));
    expect(log.filter((line) => line.startsWith('begun too'))).toEqual([]);
    expect(log.filter((line) => line.startsWith('stop'))).toEqual(
      ids('started')
        .reverse()
        .flatMap((id) => [`stop ${id}`, `stopped ${id}`]),
    );
    expect(ids('finished').sort()).toEqual(ids('job').sort());
    expect(log.slice(log.indexOf('close'))).toEqual(log.includes('open') ? ['close'] : []);
    expect(container.closed).toBe(true);
    if (!faults) expect(['clean', 'interrupted']).toContain(ending);
    else expect(ending).not.toBe('clean');
    endings.add(ending);
  });
  await fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
  expect([...endings].sort()).toEqual(['SERVICE_FAILED', 'STOP_FAILED', 'clean', 'interrupted']);
});
