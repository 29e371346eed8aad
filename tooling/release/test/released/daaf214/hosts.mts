// quoin/nest and quoin/next, and what quoin/react and quoin/view-model gained.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { Module, type DynamicModule, type InjectionToken } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { createContainer, defineModule, defineScope, factory, scoped, single, supplied } from 'quoin';
import { token, value, within } from 'quoin';
import { fromNest, nestToken, quoinModule, type QuoinModuleOptions } from 'quoin/nest';
import { keepScope, NextHeaders, onePerProcess, requestScope } from 'quoin/next';
import type { NextScopeOptions, ScopeGetter, ScopeOf } from 'quoin/next';
import { runInScope } from 'quoin/node';
import { ContainerProvider, hooksFor, ViewModelOwner } from 'quoin/react';
import { SavedStateHandle, savedStateHandleModule, StateStorage } from 'quoin/view-model';
import { ViewModel, ViewModelStore } from 'quoin/view-model';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';

export class Rates {
  readonly tax = 0.2;
}
export class Prices {
  constructor(readonly rates: Rates) {}
}
export const Url = token('Url').of<string>();
export const Label = token('Label').of<string>();
export const Request = defineScope('request');

class RatesModule {}
Module({ providers: [Rates, { provide: 'URL', useValue: 'db://shop' }], exports: [Rates, 'URL'] })(
  RatesModule,
);
export const pricing = defineModule('pricing', [
  fromNest(Rates),
  fromNest(Url, 'URL'),
  single(Prices, [Rates]),
  single(Label, [Url], (url) => `at ${url}`),
]);
const joined: QuoinModuleOptions = {
  container: createContainer({ modules: [pricing] }),
  imports: [RatesModule],
  provide: [Prices, Label],
  request: { kind: Request, provide: [], abandonMs: 100 },
  stopMs: 5000,
};
const imported: DynamicModule = quoinModule(joined);
class Root {}
Module({ imports: [imported] })(Root);
const nest = await NestFactory.createApplicationContext(Root, { logger: false, abortOnError: false });
const label: InjectionToken = nestToken(Label);
assert.deepEqual([nest.get(Prices).rates === nest.get(Rates), nest.get(label)], [true, 'at db://shop']);
await nest.close();
assert.equal(joined.container.closed, true);

let pools = 0;
export const Pool = token('Pool').of<{ id: number }>();
export const Agent = token('Agent').of<string | null>();
export const web = () =>
  defineModule('web', [
    onePerProcess(
      'pool',
      single(Pool, [], () => ({ id: ++pools })),
    ),
    within(Request, [supplied(NextHeaders), scoped(Agent, [NextHeaders], (all) => all.get('user-agent'))]),
  ]);
export const open = () => createContainer({ modules: [web()] });
assert.equal(open().get(Pool), open().get(Pool));
const options: NextScopeOptions = { around: runInScope, rethrow: () => false, onCloseError: console.error };
export const getScope: ScopeGetter<ScopeOf<ReturnType<typeof open>, typeof Request>> = requestScope(
  async () => open(),
  Request,
  options,
);
export const action = (): Promise<string | null> =>
  getScope.run((scope) => keepScope(scope, Promise.resolve(scope.get(Agent))));
// There is no request of Next.js here.
await assert.rejects(getScope(), /headers/);
await assert.rejects(action(), /headers/);

class Draft extends ViewModel<string> {
  constructor(saved: SavedStateHandle) {
    super(saved.slot('text', { parse: String, version: 1 }).get() ?? 'empty');
  }
}
const screens = defineModule('screens', [
  savedStateHandleModule,
  value(StateStorage, { getItem: () => null, setItem() {} }),
  factory(Draft, [SavedStateHandle]),
  value(Label, 'draft'),
]);
const client = createContainer({ modules: [screens] });
await client.start();
assert.equal(new ViewModelStore(client, { id: ['tab', 1] }).get(Draft).state, 'empty');
export const { useInject, useInjectAsync, useViewModel, useResolver } = hooksFor<typeof client>();
const Screen = () => `${useInject(Label)} ${useViewModel(Draft).state} ${useResolver().has(Url)}`;
assert.equal(
  renderToString(h(ContainerProvider, { container: client }, h(ViewModelOwner, { id: 'tab' }, h(Screen)))),
  'draft empty false',
);
await client.close();
