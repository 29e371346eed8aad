import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { node, project, quoin, tsc } from '../project';

const api = `import { auto, createContainer, defineModule, single, startupTask, runStartupTasks, token, value } from 'quoin';
  declare const console: { log(text: string): void };`;

test('a parameter whose type has no key keeps its default, wherever it is in the list', async () => {
  const { read, path } = project(
    {
      'src/main.auto.ts': `${api}
        export class Clock { clock = 1 }
        export class Last { constructor(readonly clock: Clock, readonly tries = 3, readonly wait = (ms: number) => ms) {} }
        export class Middle {
          constructor(readonly tags: string[] = ['a'], readonly limits: { most: number } = { most: 2 }, readonly clock: Clock) {}
        }
        export class Member { seen: unknown; constructor({ clock, tries = 4 }: { clock: Clock; tries?: number }) { this.seen = [clock, tries]; } }
        const task = startupTask('task', auto, (tries: number = 5, signal: AbortSignal) => console.log(tries + ' ' + signal.aborted));
        const app = createContainer({ modules: [defineModule('app', [single(Clock), single(Last, auto), single(Middle, auto), single(Member, auto), task])] });
        console.log(JSON.stringify([app.get(Last), app.get(Middle), app.get(Member)]));
        await runStartupTasks(app);`,
    },
    { outDir: 'dist', rootDir: 'src', lib: ['es2022', 'dom'] },
  );
  expect(await quoin('generate')).toMatchObject({ code: 0 });
  expect(read('src/main.generated.ts')).toContain('single(Last, [Clock])');
  expect(await quoin('check', '--strict')).toMatchObject({ code: 0 });
  rmSync(path('src/main.auto.ts'));
  tsc();
  const [objects, task] = node('dist/main.generated.js').split('\n');
  const clock = { clock: 1 };
  expect(JSON.parse(objects!)).toEqual([
    { clock, tries: 3 },
    { tags: ['a'], limits: { most: 2 }, clock },
    { seen: [clock, 4] },
  ]);
  expect(task).toBe('5 false');
});

test.each([
  ['redis: Redis', '', /nothing defines Redis itself, and Client in src\/main.auto.ts may hold another type/],
  ['redis: Redis = new Redis()', '', /may hold another type/],
  ['redis: Redis | Cluster', '', /single\(Cache, \[Client\]\)/],
  ['redis: Redis', 'single(Redis),', /single\(Cache, \[Redis\]\)/],
])('beside a token of a union, `%s` with `%s` is right or refused', async (parameter, more, expected) => {
  const { read } = project({
    'src/main.auto.ts': `${api}
      export class Redis { one = 1 } export class Cluster { many = 2 }
      export const Client = token('Client').of<Redis | Cluster>();
      export class Cache { constructor(${parameter}) {} }
      defineModule('app', [value(Client, new Redis()), ${more} single(Cache, auto)]);`,
  });
  const { code, out, err } = await quoin('generate');
  expect(code === 0 ? read('src/main.generated.ts') : out + err).toMatch(expected);
});
