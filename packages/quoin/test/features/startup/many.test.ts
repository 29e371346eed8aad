import { setImmediate as turn } from 'node:timers/promises';
import { runStartupTasks, startApp, startupTask } from 'quoin';
import { expect, onTestFinished, test } from 'vitest';
import { containerOf, never } from '../../core/support';

const many = <T>(make: (at: number) => T) => Array.from({ length: 200 }, (_, at) => make(at));

test('many tasks, and many runs of them, bring no warning from Node', async () => {
  const warnings: string[] = [];
  const note = ({ name }: Error) => warnings.push(name);
  process.on('warning', note);
  onTestFinished(() => void process.off('warning', note));

  await (await startApp(containerOf(many((at) => startupTask(`task ${at}`, [], () => turn()))))).stop();
  const container = containerOf([startupTask('one', [], () => turn())]);
  await Promise.all(many(() => runStartupTasks(container)));
  await turn();
  expect(warnings).toEqual([]);
});

test('closing aborts every one of many tasks', async () => {
  const signals: AbortSignal[] = [];
  const container = containerOf(
    many((at) => startupTask(`${at}`, [], (signal) => (signals.push(signal), never()))),
  );
  const ended = expect(runStartupTasks(container)).rejects.toMatchObject({ code: 'CLOSED' });
  await turn();
  await container.close();
  await ended;
  expect(signals.filter(({ aborted }) => aborted)).toHaveLength(200);
});
