import { inspect } from 'node:util';
import { defineScope, service, single, singleAsync, startApp, startupTask, type StepEvent } from 'quoin';
import { expect, onTestFinished, test, vi } from 'vitest';
import { containerOf, fail, key, never } from '../../core/support';

const wait = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
const [Db, Books, Cache] = [key('Db'), key('Books'), key('Cache')];

test('extensions and the debug log hear how long each task and service took', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [steps, lines, boom] = [[] as StepEvent[], [] as string[], new Error('boom')];
  const write = (line: string) => lines.push(line);
  const container = containerOf(
    [
      startupTask('migrate', [], () => wait(1500)),
      startupTask('warm', [], () => wait(10).then(fail(boom)), { optional: true }),
      service('http', [], () => wait(50).then(() => () => wait(70))),
    ],
    {
      logLevel: 'debug',
      logger: { debug: write, error: write },
      extensions: [
        { id: 'broken', onStep: fail(boom) },
        { id: 'timing', onStep: (step) => steps.push(step) },
      ],
    },
  );
  const ended = startApp(container).then((app) => app.stop());
  await vi.runAllTimersAsync();
  await ended;
  expect(steps.map(({ type, name, duration, error }) => [type, name, duration, error])).toEqual([
    ['task', 'warm', 10, boom],
    ['task', 'migrate', 1500, undefined],
    ['service', 'http', 50, undefined],
    ['service-stop', 'http', 70, undefined],
  ]);
  expect(lines).toContain('quoin: ran start-up task "migrate" in 1500.00 ms');
  expect(lines).toContain('quoin: Extension "broken" threw: boom');
});

test.each([
  [
    'the eager definitions (Db in "test")',
    [
      singleAsync(Db, [], never),
      singleAsync(Books, [Db], async () => 1),
      singleAsync(Cache, [], async () => 1),
      single(key('Top'), [Books], () => 1).eager(),
    ],
  ],
  [
    'the start-up tasks ("migrate")',
    [
      startupTask('quick', [], () => {}),
      startupTask('migrate', [], never),
      startupTask('seed', [], never, { after: ['migrate'] }),
    ],
  ],
  ['service "http"', [service('http', [], never)]],
])('a start that runs out of time says that it was waiting for %s', async (what, entries) => {
  await expect(startApp(containerOf(entries), { startMs: 200, stopMs: 1 })).rejects.toThrow(
    `it was waiting for ${what}.`,
  );
});

test('a container and a scope print what they are, and no instance or id', async () => {
  const container = containerOf([]);
  const scope = container.createScope(defineScope('session'), { id: 'secret' });
  expect([inspect(container), inspect(scope)]).toEqual([
    'Container [test] (open scopes: 1)',
    'Scope "session" (open scopes: 0)',
  ]);
  await container.close();
  expect(inspect(scope)).toBe('Scope "session" (closed)');
});
