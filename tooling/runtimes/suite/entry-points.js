import { asBoolean, asDuration, asInteger, asList, defineModule, factory, param, property } from 'quoin';
import { runStartupTasks, scoped, single, startupTask, supplied, value, within } from 'quoin';
import { defineScope, healthCheck, service, startApp, withScope } from 'quoin';
import { inject, startQuoin, stopQuoin } from 'quoin/global';
import { describeGraph, toMermaid, whyNeeded } from 'quoin/graph';
import { createTenants, TenantId, TenantScope } from 'quoin/tenancy';
import {
  SavedState,
  savedStateModule,
  StateStorage,
  ViewModel,
  viewModel,
  ViewModelStore,
} from 'quoin/view-model';
import { A, appOf, B } from './container.js';
import { equal, failureOf, tick } from './harness.js';

class Search extends ViewModel {
  constructor(query) {
    super({ query, found: null });
  }
  onStart() {
    this.search(this.state.query);
  }
  search(query) {
    const work = async (signal) => {
      await tick();
      signal.throwIfAborted();
      this.update({ found: query });
      this.emit(query);
    };
    void this.launch(work, { key: 'search' });
  }
}

export const entryPointCases = {
  'properties are layered and parsed'() {
    const deps = [
      property('ports', { parse: asList(asInteger()) }),
      property('idle', { parse: asDuration() }),
      property('on', { parse: asBoolean() }),
    ];
    const properties = [{ ports: '1, 2', idle: '1s', on: 'no' }, { idle: '1m 30s' }];
    equal(appOf([factory(A, deps, (...values) => values)], { properties }).get(A), [[1, 2], 90_000, false]);
  },

  async 'start-up tasks run in order, and one that hangs is aborted and named'() {
    const log = [];
    const hang = (signal) => new Promise(() => signal.addEventListener('abort', () => log.push('aborted')));
    const app = appOf([
      startupTask('hang', [], hang, { after: ['first'], timeoutMs: 1 }),
      startupTask('first', [], () => log.push('first')),
    ]);
    const error = await failureOf(() => runStartupTasks(app));
    equal(
      [log, error.code, error.message.includes('"hang"')],
      [['first', 'aborted'], 'TASK_TIMED_OUT', true],
    );
  },

  async 'an app starts, reports its health, and stops after its job has finished'() {
    const log = [];
    const Job = defineScope('job');
    const container = appOf([
      within(Job, [scoped(A, [], () => 'job').onFinish((name, { ok }) => log.push(`${name} ${ok}`))]),
      service('worker', [], () => () => log.push('stopped')),
      healthCheck('always', [], () => true),
    ]);
    // The Hermes VM's timers ignore their delays.
    const app = await startApp(container, { stopMs: Infinity, checkMs: Infinity });
    log.push((await app.health()).status);
    void withScope(container, Job, (scope) => tick().then(() => scope.get(A)));
    await app.stop();
    equal(log, ['ready', 'stopped', 'job true']);
  },

  async 'a view model drops superseded work, keeps effects for a listener, and stops when cleared'() {
    const store = new ViewModelStore(appOf([viewModel(Search, [param()])]));
    const model = store.get(Search, { args: ['a'] });
    model.search('ab');
    await model.idle();
    const effects = [];
    model.onEffect((effect) => effects.push(effect));
    model.search('abc');
    await store.clear();
    await model.idle();
    equal([model.state.found, effects], ['ab', ['ab']]);
  },

  async 'saved state outlives its container'() {
    const items = new Map();
    const storage = {
      getItem: (name) => items.get(name),
      setItem: (name, text) => void items.set(name, text),
    };
    const open = async () =>
      (await appOf([savedStateModule, value(StateStorage, storage)]).getAsync(SavedState)).slot('draft', {
        parse: String,
      });
    await (await open()).set('Dear');
    equal((await open()).get(), 'Dear');
  },

  async 'the global container starts and stops'() {
    await startQuoin({ modules: [defineModule('test', [value(A, 1)])] });
    equal(inject(A), 1);
    await stopQuoin();
    equal((await failureOf(() => inject(A))).code, 'NOT_STARTED');
  },

  async 'interleaved tenants see only their own'() {
    const app = appOf([
      within(TenantScope, [supplied(TenantId), scoped(A, [TenantId], (id) => `shop ${id}`)]),
    ]);
    const tenants = createTenants(app, { exists: () => true });
    const read = (id) => tenants.run(id, (scope) => tick().then(() => scope.get(A)));
    equal(await Promise.all(['de', 'fr', 'de'].map(read)), ['shop de', 'shop fr', 'shop de']);
    await tenants.close();
  },

  'a broken graph is described'() {
    const graph = describeGraph({ modules: [defineModule('test', [single(A, [B], () => 1)])] });
    equal([whyNeeded(graph, B), toMermaid(graph).includes('"B<br/>missing"')], [[['A', 'B']], true]);
  },
};
