import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QuoinError, reconfigure, type Container, type Scope } from 'quoin';
import { Reference } from './reference';
import { scenario, settings, type Scenario } from './scenario';
import { containers, Subject } from './subject';

/** What `run` gives, or the code of the QuoinError that it throws. */
async function outcome<T>(run: () => T | Promise<T>): Promise<T | string> {
  try {
    return await run();
  } catch (error) {
    if (error instanceof QuoinError) return error.code;
    throw error;
  }
}

const CHANGES = ['load', 'unload', 'reconfigure'];
const toggle = (set: Set<number>, key: number) => set.delete(key) || set.add(key);
const settled = () => new Promise((resolve) => setImmediate(resolve));
const timeout = settings.numRuns * 60 + 5000;

async function expectCleanEnd(subject: Subject) {
  await subject.app.close();
  expect(subject.faults).toEqual([]);
  expect(subject.instances.filter(({ state }) => state !== 'closed')).toEqual([]);
}

/** Runs a scenario one step at a time on a container and on the model, and returns what was built and closed. */
async function compare(given: Scenario, create: typeof containers.full, seen = new Set<string>()) {
  const { modules, commands } = given;
  const subject = new Subject(given, false, create);
  const model = new Reference(modules[0]!, given.intercepted);
  const scopes = new Map<string, Scope | Container>([['root', subject.app]]);

  for (const [step, command] of commands.entries()) {
    const modelScope = model.scopes['scope' in command ? command.scope % model.scopes.length : 0]!;
    const scope = scopes.get(modelScope.name)!;
    const depth = modelScope.chain.length;
    if ('scope' in command && 'key' in command) {
      const expected = model.get(command.key, modelScope, command.type !== 'get');
      const ask = () => outcome(() => subject.ask(scope, depth - 1, command) as any);
      for (const got of await Promise.all([ask(), ask()])) expect(got.text ?? got).toBe(expected);
      seen.add(expected.includes('@') ? 'an instance' : expected);
    } else if (command.type === 'load' || command.type === 'unload') {
      const expected = model[command.type](modules[command.module]!);
      const change = () =>
        (subject.app as any)[command.type](subject.modules[command.module]).then(() => 'done');
      expect(await outcome(change)).toBe(expected);
      seen.add(expected);
    } else if (command.type === 'reconfigure') {
      const expected = model.reconfigure(command.name, command.value);
      const change = () =>
        reconfigure(subject.app, { [`p${command.name}`]: command.value }).then(() => 'done');
      expect(await outcome(change)).toBe(expected);
      seen.add(`reconfigure ${expected}`);
    } else if (command.type === 'open' && depth < 3) {
      const name = `${modelScope.name}/${step}`;
      model.open(name, modelScope);
      scopes.set(name, subject.open(scope, depth, name));
    } else if (command.type === 'close' && depth > 1) {
      model.close(modelScope);
      await scope.close();
    } else if (command.type === 'toggle failure') {
      toggle(model.failing, command.key);
      toggle(subject.failing, command.key);
    }
    await settled();
    // An instance built twice, or closed too early or too late, shows here.
    expect(subject.live()).toEqual(model.live());
  }
  await expectCleanEnd(subject);
  return subject.journal;
}

test(
  'one step at a time, the full and the compiled container do what the model does, in one order',
  { timeout },
  async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(scenario, async (given) => {
      expect(await compare(given, containers.compiled)).toEqual(await compare(given, containers.full, seen));
    });
    await fc.assert(property, settings);
    expect([...seen].sort()).toEqual([
      'CREATION_FAILED',
      'INVALID_GRAPH',
      'MISSING_DEFINITION',
      'NOT_LOADED',
      'NOT_SETTLED',
      'SCOPE_MISMATCH',
      'an instance',
      'done',
      'reconfigure CREATION_FAILED',
      'reconfigure done',
    ]);
  },
);

test('so does the small container, which has no changes', { timeout }, async () => {
  const property = fc.asyncProperty(scenario, async (given) => {
    const unchanging = { ...given, commands: given.commands.filter(({ type }) => !CHANGES.includes(type)) };
    expect(await compare(unchanging, containers.small)).toEqual(await compare(unchanging, containers.full));
  });
  await fc.assert(property, settings);
});

test.each(Object.keys(containers) as (keyof typeof containers)[])(
  'when steps overlap in the %s container, all end, and each instance closes once, after its dependents',
  { timeout },
  async (which) => {
    const property = fc.asyncProperty(scenario, fc.infiniteStream(fc.nat(12)), async (given, pauses) => {
      const commands = given.commands.filter(({ type }) => which !== 'small' || !CHANGES.includes(type));
      const subject = new Subject(given, true, containers[which]);
      const { app } = subject;
      const scopes = [{ name: 'root', depth: 0, scope: app as Scope | Container }];

      const steps = [];
      for (const [step, command] of commands.entries()) {
        const { name, depth, scope } = scopes['scope' in command ? command.scope % scopes.length : 0]!;
        const run = (): unknown => {
          switch (command.type) {
            case 'get':
            case 'getAsync':
            case 'providerAsync':
              return subject.ask(scope, depth, command);
            case 'reconfigure':
              return reconfigure(app, { [`p${command.name}`]: command.value });
            case 'load':
            case 'unload':
              return (app as any)[command.type](subject.modules[command.module]);
            case 'open': {
              const child = `${name}/${step}`;
              return (
                depth < 2 &&
                scopes.push({ name: child, depth: depth + 1, scope: subject.open(scope, depth + 1, child) })
              );
            }
            case 'close':
              return depth > 0 && scope.close();
            case 'start':
              return app.start();
            case 'toggle failure':
              return toggle(subject.failing, command.key);
          }
        };
        steps.push(outcome(run));
        for (let pause = pauses.next().value; pause > 0; pause--) await null;
      }
      await Promise.all([...steps, expectCleanEnd(subject)]);
      await expectCleanEnd(subject);
    });
    await fc.assert(property, settings);
  },
);
