import ts from 'typescript';
import { expect, test } from 'vitest';
import { tsc } from '../project';
import { expectSameObjects, legacy, migrate } from './harness';

test('the modules build what Nest builds, and keep private what its modules do not export', async () => {
  const app = legacy({
    'src/app.ts': `
      import { Controller, Global, Inject, Injectable, Logger, Module, Optional, Scope, type DynamicModule } from '@nestjs/common';
      export const events: string[] = [];
      export const OPTIONS = Symbol('OPTIONS');
      export abstract class Store { abstract kind: string }
      @Injectable() export class SqlStore { kind = 'sql'; }
      @Injectable() export class MemoryStore { kind = 'memory'; }
      @Injectable() export class Helper {}
      @Injectable({ scope: Scope.TRANSIENT }) export class Log {}
      @Injectable() export class Db {
        isOpen = false;
        constructor(@Inject(OPTIONS) readonly options: { url: string }) {}
        async onModuleInit() { this.isOpen = true; }
        onModuleDestroy() { events.push('db closed'); }
      }
      @Injectable() export class Books {
        @Inject('LIMIT') readonly limit!: number;
        constructor(readonly db: Db, readonly store: Store, readonly helper: Helper, readonly log: Log, @Optional() @Inject('NONE') readonly none?: string) {}
      }
      @Injectable() export class Orders { constructor(@Inject('SHELF') readonly books: Books, readonly helper: Helper, readonly log: Log) {} }
      @Controller() export class Till { constructor(readonly orders: Orders, readonly logger: Logger) {} }

      @Global() @Module({}) export class DbModule {
        static forRoot(options: { url: string }): DynamicModule {
          return { module: DbModule, providers: [{ provide: OPTIONS, useValue: options }, Db], exports: [Db] };
        }
      }
      @Module({ providers: [Log], exports: [Log] }) export class LogModule {}
      @Module({ providers: [{ provide: Store, useClass: SqlStore }], exports: [Store] }) export class SqlModule {}
      @Module({ providers: [{ provide: Store, useClass: MemoryStore }], exports: [Store] }) export class MemoryModule {}
      const storage = process.argv[2] === 'sql' ? SqlModule : MemoryModule;
      const limit = { provide: 'LIMIT', inject: [Db], useFactory: async (db: Db) => db.options.url.length };
      @Module({ imports: [storage, LogModule], providers: [Books, Helper, limit], exports: [Books] }) export class BooksModule {}
      @Module({ imports: [BooksModule, LogModule], controllers: [Till], providers: [Orders, Logger, Helper, { provide: 'SHELF', useExisting: Books }] })
      export class OrdersModule {}
      @Module({ imports: [DbModule.forRoot({ url: 'db://shop' }), OrdersModule] }) export class AppModule {}`,
  });
  const report = await migrate('nest');
  expect(report).toMatchObject({ code: 0, registrations: 13, converted: 13 });
  expect(report.findings).toEqual([expect.stringMatching(/'NONE' is asked for.*fromNest/)]);
  expect(app.read('src/wiring/orders.module.ts')).toMatch(/booksModule,[^]*single\(Helper\)\.private\(\)/);

  const [sql, memory] = expectSameObjects(
    app,
    `import { NestFactory } from '@nestjs/core';
    import { AppModule, Books, events, Till } from './app.js';
    import { createAppContainer } from './wiring/container.js';
    async function before() {
      const old = await NestFactory.createApplicationContext(AppModule, { logger: false });
      const got = [old.get(Till), old.get(Books)];
      await old.close();
      return [got, events.splice(0)];
    }
    async function after() {
      const app = createAppContainer();
      await app.start();
      const got = [app.get(Till), app.get(Books)];
      await app.close();
      return [got, events.splice(0)];
    }`,
    ['sql', 'memory'],
  );
  expect(sql).toMatch(/"isOpen","true".*SqlStore.*db closed/);
  expect(memory).toContain('MemoryStore');
});

test("a request's scope spreads to what needs it, and what Quoin would wire differently is refused", async () => {
  const app = legacy({
    'src/app.ts': `import { forwardRef, Inject, Injectable, Module, Optional } from '@nestjs/common';
      import { APP_GUARD, REQUEST } from '@nestjs/core';
      @Injectable() export class Visitor { constructor(@Inject(REQUEST) readonly request: { url: string }) {} }
      @Injectable() export class Greeter { constructor(readonly visitor: Visitor) {} }
      @Injectable() export class Hen { constructor(@Inject(forwardRef(() => Egg)) readonly egg: object) {} }
      @Injectable() export class Egg { constructor(readonly hen: Hen) {} }
      @Injectable() export class Cache {}
      @Injectable() export class Shy { constructor(@Optional() readonly cache?: Cache) {} }
      @Module({ providers: [Cache], exports: [Cache] }) export class OneModule {}
      @Module({ providers: [Cache], exports: [Cache] }) export class TwoModule {}
      @Module({ providers: [Shy] }) export class ShyModule {}
      @Module({ imports: [OneModule, TwoModule, ShyModule], providers: [Visitor, Greeter, Hen, Egg, { provide: APP_GUARD, useClass: Cache }] })
      export class AppModule {}`,
  });
  expect((await migrate('nest')).findings).toEqual(
    [
      /:12 APP_GUARD .*stays with Nest/,
      /:10 Cache .*src\/app.ts:9 exports another Cache/,
      /:11 Shy .*optional Cache, which its module does not import/,
      /:12 Hen .*cycle with Egg/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(() => tsc('--noEmit')).toThrow(/no definition of.*TODO Cache/);
  expect(app.read('src/wiring/app.module.ts')).toMatch(
    /within\(RequestScope, \[\s+scoped\(Visitor, \[tokens.REQUEST\]\).private\(\),\s+scoped\(Greeter, \[Visitor\]\).private\(\),\s+supplied\(tokens.REQUEST\)/,
  );
});

test("a package's class is converted only if it cannot have decorators, and its decorators are pointed out", async () => {
  legacy({
    'node_modules/plain/package.json': { name: 'plain' },
    'node_modules/plain/index.d.ts': 'export class Client { constructor(options?: object) }',
    'node_modules/nest-jobs/package.json': { name: 'nest-jobs', peerDependencies: { '@nestjs/common': '*' } },
    'node_modules/nest-jobs/index.d.ts':
      'export class Queue { constructor(options?: object) }\nexport function Cron(): MethodDecorator;',
    'src/app.ts': `import { Injectable, Module } from '@nestjs/common';
      import { Cron, Queue } from 'nest-jobs';
      import { Client } from 'plain';
      @Injectable() export class Mails extends Queue {}
      @Injectable() export class Sweeper { @Cron() sweep() {} }
      @Module({ providers: [Client, Mails, Sweeper] }) export class AppModule {}`,
  });
  expect(await migrate('nest')).toMatchObject({
    converted: 2,
    findings: [
      expect.stringMatching(/:5 @Cron .*Leave Sweeper with Nest/),
      expect.stringMatching(/:6 Mails .*constructor of Queue is in a package/),
    ],
  });
});

test('quoin/nest has types under the node10 resolution that many Nest projects have', () => {
  const app = legacy({ 'src/main.ts': '' });
  const options = { moduleResolution: ts.ModuleResolutionKind.Node10 };
  for (const entry of ['nest', 'express']) {
    const { resolvedModule } = ts.resolveModuleName(
      `quoin/${entry}`,
      app.path('src/main.ts'),
      options,
      ts.sys,
    );
    expect(resolvedModule?.resolvedFileName).toContain(`/dist/${entry}.d.cts`);
  }
});
