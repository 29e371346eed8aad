import { expect, test } from 'vitest';
import { app } from '../check/findings';
import { quoin } from '../project';

const body = (
  more = '',
) => `const base = defineModule('base', [${more}single(A), single(B, [A], () => new B())]);
  createContainer({ modules: [base, defineModule('test', [value(A, new A()).override(),
    decorate(A, [], (a) => a)])] });`;

test('why says where a key is defined, what it overrode, who decorates it and who needs it', async () => {
  app(body());
  expect((await quoin('why', 'A')).out.replace(/(:\d+):\d+/g, '$1').split('\n')).toEqual([
    'A: value, in module "test", at src/main.ts:4',
    '  overrides A in module "base", at src/main.ts:3',
    '  decorated in module "test", at src/main.ts:5',
    '  needed by B in module "base", at src/main.ts:3',
    '  container: src/main.ts:4',
  ]);
  expect(await quoin('why', 'b')).toMatchObject({
    code: 1,
    out: 'No definition of b was found. Did you mean B?',
  });
  expect(await quoin('why')).toMatchObject({ code: 2 });
});

test.each(['mermaid', 'dot'])(
  'one more definition adds one line to a %s drawing, and --check sees that',
  async (format) => {
    const { read, write } = app(body());
    const draw = (...flags: string[]) => quoin('graph', '--out', `graph.${format}`, ...flags);
    expect(await draw('--check')).toMatchObject({ code: 1, out: expect.stringContaining('is missing') });
    await draw();
    const before = read(`graph.${format}`).split('\n');
    expect(await draw('--check')).toMatchObject({ code: 0 });

    write({ 'src/main.ts': read('src/main.ts').replace(body(), body('single(C), ')) });
    expect(await draw('--check')).toMatchObject({ code: 1, out: expect.stringContaining('is out of date') });
    await draw();
    const after = read(`graph.${format}`).split('\n');
    expect(after.filter((line) => !line.includes('_C_'))).toEqual(before);
    expect(after).toHaveLength(before.length + 1);
  },
);
