import { transform } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { defineModule, single } from '../../../src/index';
import { inject, injectLazy, startQuoin, stopQuoin } from '../../../src/features/global/index';

const source = `
  class Base { clock = inject(Clock); }
  class Screen extends Base {
    later = injectLazy(Clock);
    constructor(readonly title: string) { super(); }
  }`;

test.each([true, false])(
  'class fields inject with useDefineForClassFields: %s',
  async (useDefineForClassFields) => {
    class Clock {}
    const app = await startQuoin({ modules: [defineModule('time', [single(Clock)])] });
    onTestFinished(stopQuoin);
    const { code } = await transform(source, {
      loader: 'ts',
      tsconfigRaw: { compilerOptions: { useDefineForClassFields } },
    });
    const Screen = new Function('inject', 'injectLazy', 'Clock', `${code}; return Screen;`)(
      inject,
      injectLazy,
      Clock,
    );
    const screen = new Screen('Home');

    expect(code.includes('this.clock =')).toBe(!useDefineForClassFields);
    expect(screen.clock).toBe(app.get(Clock));
    expect(screen.later()).toBe(app.get(Clock));
  },
);
