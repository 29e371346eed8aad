import { expect, test } from 'vitest';
import { app, check } from './findings';

test('each container that tsc does not check is named, with the annotation that is to blame', async () => {
  app(`const wide: Module = defineModule('wide', [single(A)]);
    const Url: Token<string> = token('Url').of<string>();
    function made(): Module { return defineModule('made', [single(B)]); }
    const written: ModuleOf<[typeof C]> = defineModule('written', [single(C)]);
    createContainer({ modules: [defineModule('outer', [wide]), written] });
    createContainer({ modules: [defineModule('urls', [value(Url, '/')]), made()] });
    createContainer({ modules: [written] });
    createContainer({ modules: [defineModule('loose', [value(token('a' as string).of<1>(), 1)])] });`);
  const { code, found } = await check();
  expect(found).toEqual(
    [
      /^CHECK_IS_OFF 3 .*`: Module`.*ModuleOf[^]*container: src\/main.ts:7/,
      /^CHECK_IS_OFF 4 .*`: Token<string>`.*Token<T, 'Name'>[^]*container: src\/main.ts:8/,
      /^CHECK_IS_OFF 5 .*`: Module`[^]*container: src\/main.ts:8/,
      /^CHECK_IS_OFF 10 .*literal name/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  // The command has checked them all the same.
  expect(code).toBe(0);
});

test('a conditional module that tsc counts as present is named, unless its branches define the same', async () => {
  app(`declare const isLive: boolean;
    const live = defineModule('live', [single(A)]), fake = defineModule('fake', [value(A, new A())]);
    createContainer({ modules: [isLive ? live : fake] });
    createContainer({ modules: [defineModule('app', [single(B), ...(isLive ? [live] : [])])] });`);
  expect((await check()).found).toEqual([expect.stringMatching(/^COUNTED_AS_PRESENT 6 .*choose\(\)/)]);
});
