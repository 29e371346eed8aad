import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { here, quoin } from '../project';
import { legacy, migrate } from './harness';

test('refusals are grouped by cause, look-ups are listed, and a total that is not known says so', async () => {
  legacy({
    'src/setup.ts': `import { container } from 'tsyringe';
      class Hidden {} class Secret {}
      container.registerSingleton('hidden', Hidden).registerSingleton('secret', Secret).registerInstance('port', 80);
      for (const name of process.argv) container.registerInstance(name, true);
      export const port = () => container.resolve('port');`,
  });
  const { out } = await quoin('migrate', '--from', 'tsyringe', '--dry-run');
  expect(out).toMatch(
    /NOT_CONVERTED \(2\): Something .* not exported. Export it.*\n.* hidden .*\n.* secret .*\n\n.*\(1\): Only run time/,
  );
  expect(out).toMatch(
    /1 look-up in the old container.\n {2}src\/setup.ts:5:33 - container.resolve\('port'\)/,
  );
  expect(out).toMatch(
    /Converted 1 of the 4 registrations that could be counted.\nThe true total cannot be told/,
  );
});

test("a refusal keeps a class's scope, hooks and decorators in sight", async () => {
  const app = legacy({
    'node_modules/nest-jobs/package.json': { name: 'nest-jobs' },
    'node_modules/nest-jobs/index.d.ts': 'export function Cron(): MethodDecorator;',
    'src/app.ts': `import { Inject, Injectable, Module, Scope } from '@nestjs/common';
      import { Cron } from 'nest-jobs';
      @Injectable({ scope: Scope.TRANSIENT }) export class Oven {
        constructor(@Inject(process.argv[2]) readonly heat: number) {}
        @Cron() preheat() {}
        onApplicationShutdown() {}
      }
      @Module({ providers: [Oven] }) export class AppModule {}`,
  });
  const facts = /its scope is Scope.TRANSIENT, and Nest calls its onApplicationShutdown\(\)/;
  expect((await migrate('nest')).findings).toEqual([
    expect.stringMatching(/@Cron/),
    expect.stringMatching(facts),
  ]);
  expect(app.read('src/wiring/app.module.ts')).toMatch(facts);
});

test('it names a package that hides wiring, and warns of Inversify 5', async () => {
  const app = legacy(
    {
      'node_modules/kit/package.json': { name: 'kit', dependencies: { inversify: '*' } },
      'node_modules/kit/index.d.ts': 'export function add(name: string): void;',
      'src/plugins.ts': `import { add } from 'kit'; add('mail');`,
    },
    { types: [] },
  );
  expect((await migrate('inversify')).error).toContain('kit is built on Inversify');

  rmSync(app.path('node_modules/inversify'));
  app.link('node_modules/current', here('node_modules/inversify'));
  app.write({
    'node_modules/inversify/package.json': { name: 'inversify', version: '5.1.1' },
    'node_modules/inversify/index.d.ts': `export * from 'current';`,
    'src/setup.ts': `import { Container } from 'inversify'; new Container().bind('port').toConstantValue(80);`,
  });
  expect(await migrate('inversify')).toMatchObject({
    converted: 1,
    isExact: false,
    findings: [
      expect.stringMatching(/Inversify 5.1.1 do not compile under TypeScript 5/),
      expect.stringMatching(/plugins.ts:1 kit is built on/),
    ],
  });
});

test('a type that the old container did not check is a TODO at its definition', async () => {
  const app = legacy({
    'src/setup.ts': `import { container, inject, injectable } from 'tsyringe';
      @injectable() export class Mailer { constructor(@inject('host') readonly host: string) {} }
      container.registerInstance('host', process.env.HOST);`,
  });
  await migrate('tsyringe');
  expect(app.read('src/wiring/classes.module.ts')).toMatch(
    /TODO: host is registered as string \| undefined.*\n\s*factory\(Mailer/,
  );
});

test('the branches of one call of a helper count once', async () => {
  legacy({
    'src/setup.ts': `import { container } from 'tsyringe';
      export class Disk {}
      function add(name: string) {
        if (process.env[name]) container.registerSingleton(name, Disk);
        else container.registerInstance(name, undefined);
      }
      add('hot'); add('cold');`,
  });
  expect(await migrate('tsyringe', '--dry-run')).toMatchObject({
    registrations: 2,
    converted: 2,
    isExact: true,
  });
});
