// What the `quoin` command and the umbrella gained.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createContainer, defineModule, defineScope, describeOrder, service } from '@quoin/bookshop';
import { ReceiptsViewModel, staffModule, StaffOrdersViewModel, StaffViewModel } from '@quoin/bookshop';
import { startApp, StockViewModel, value, withScope, type Module, type OrderStatus } from '@quoin/bookshop';
import { useLinkedShop } from '@quoin/bookshop/react';
import { CollectWithinMs, compiledWiring, customerSchema, searchTerms } from '@quoin/bookshop/server';

mkdirSync('small', { recursive: true });
const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', lib: ['es2022'], types: [] };
writeFileSync('small/package.json', JSON.stringify({ name: 'small', type: 'module' }));
writeFileSync('small/tsconfig.json', JSON.stringify({ compilerOptions }));
writeFileSync(
  'small/main.ts',
  `import { createContainer, defineModule, property, single, token } from 'quoin';
  const Url = token('Url').of<string>();
  const db = defineModule('db', [single(Url, [property('db.url')], (url) => url)]);
  export const app = createContainer({ modules: [db], properties: { 'db.url': 'here' } });`,
);
function quoin(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(resolve('../node_modules/.bin/quoin'), args, {
    encoding: 'utf8',
  });
  assert.equal(status, 0, `quoin ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}
assert.match(quoin('settings', '-p', 'small', '--format', 'json'), /"db\.url"/);
quoin('settings', '-p', 'small', '--prefix', 'SHOP_', '--out', '.env.example');
assert.match(readFileSync('.env.example', 'utf8'), /^SHOP_DB_URL=/m);

mkdirSync('legacy/src', { recursive: true });
writeFileSync('legacy/tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, experimentalDecorators: true } }));
writeFileSync(
  'legacy/src/app.ts',
  `import { Injectable, Module } from '@nestjs/common';
  @Injectable() export class Db {}
  @Injectable() export class Books { constructor(readonly db: Db) {} }
  @Module({ providers: [Db, Books] }) export class AppModule {}`,
);
assert.ok(JSON.parse(quoin('migrate', '--from', 'nest', '-p', 'legacy', '--dry-run', '--json')).keys);
quoin('migrate', '--from', 'nest', '-p', 'legacy', '--out', 'legacy/src/moved', '--force');
assert.match(readFileSync('legacy/src/moved/app.module.ts', 'utf8'), /single\(Books, \[Db\]\)/);

const log: string[] = [];
const shop = defineModule('shop', [
  value(CollectWithinMs, 5),
  service('sweeper', [CollectWithinMs], (ms) => () => log.push(`stopped after ${ms}`)),
]);
const container = createContainer({ modules: [shop], wiring: compiledWiring });
const app = await startApp(container);
assert.equal(await withScope(container, defineScope('job'), (scope) => scope.get(CollectWithinMs)), 5);
await app.stop();
assert.deepEqual(log, ['stopped after 5']);

export const staff: Module = staffModule;
export const screens = [ReceiptsViewModel, StaffViewModel, StaffOrdersViewModel, StockViewModel];
export const statuses: OrderStatus[] = ['placed', 'collected', 'cancelled', 'expired'];
export const describe = (...args: Parameters<typeof describeOrder>): object => describeOrder(...args);
export const useOpening = (id?: string): boolean => useLinkedShop(id) === 'opening';
assert.deepEqual(searchTerms('Jane Austen'), ['jane', 'austen']);
assert.equal(customerSchema.safeParse({}).success, false);
