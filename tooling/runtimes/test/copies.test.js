import { createRequire } from 'node:module';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';

const entries = ['quoin', 'quoin/global', 'quoin/graph', 'quoin/react', 'quoin/testing', 'quoin/view-model'];
const load = async (get) => Object.assign({}, ...(await Promise.all(entries.map((name) => get(name)))));
const esm = await load((name) => import(name));
const cjs = await load(createRequire(import.meta.url));

test('the ESM and CommonJS builds are two copies with the same exports', () => {
  expect(Object.keys(cjs).sort()).toEqual(Object.keys(esm).sort());
  expect(cjs.createContainer).not.toBe(esm.createContainer);
});

describe.each([
  ['a CommonJS library in an ESM host', cjs, esm],
  ['an ESM library in a CommonJS host', esm, cjs],
])('%s', (_name, library, host) => {
  const [A, B] = [library.token('A').of(), library.token('B').of()];
  const Session = library.defineScope('session');
  const hosting = (...list) => host.createContainer({ modules: [library.defineModule('library', list)] });

  test('keys, qualifiers and dependencies mean the same in both', () => {
    const deps = [library.all(A), library.lazy(host.named(A, 'x')), library.Resolver];
    const app = hosting(
      host.value(library.named(A, 'x'), 1),
      library.single(B, deps, (list, later, resolver) => [list, later(), resolver.has(A)]),
    );
    expect(app.get(B)).toEqual([[1], 1, false]);
  });

  test("the host opens and closes the library's scopes", async () => {
    const close = vi.fn();
    const app = hosting(
      host.within(Session, [library.supplied(A), library.scoped(B, [A], (a) => a).onClose(close)]),
    );
    app.createScope(Session).supply(A, 'ann').get(B);
    await app.close();
    expect(close).toHaveBeenCalledExactlyOnceWith('ann');
  });

  test("the host loads the library's lazy modules", async () => {
    const app = await hosting().load(
      library.lazyModule(async () => host.defineModule('late', [host.value(A, 1)])),
    );
    expect(app.get(A)).toBe(1);
  });

  test("an error is either copy's QuoinError, and a look-alike key hints at two copies", () => {
    const lookUp = () => hosting(library.value(A, 1)).get(host.token('A').of());
    expect(lookUp).toThrow(library.QuoinError);
    expect(lookUp).toThrow('two copies of a package');
  });

  test("the host runs the library's start-up tasks", async () => {
    const task = vi.fn();
    await host.runStartupTasks(hosting(library.startupTask('warm', [], task)));
    expect(task).toHaveBeenCalledOnce();
  });

  test('there is one global container', async () => {
    await host.startQuoin({ modules: [host.defineModule('host', [host.value(A, 1)])] });
    expect(library.inject(A)).toBe(1);
    await library.stopQuoin();
    expect(host.getQuoin).toThrow('no global container');
  });

  test("the host's tools read the library's modules", async () => {
    const modules = [library.defineModule('library', [library.single(B, [A], (a) => a)])];
    expect(host.whyNeeded(host.describeGraph({ modules }), A)).toEqual([['B', 'A']]);
    expect(await host.checkModules({ modules, overrides: [library.value(A, 1)] })).toEqual(['B', 'A']);
  });

  test("the library's hooks and view models work under the host's providers", () => {
    class Greeting extends library.ViewModel {}
    const app = hosting(library.within(Session, [library.supplied(A), library.viewModel(Greeting, [A])]));
    function Screen() {
      return library.useViewModelState(library.useViewModel(Greeting, { shared: true }));
    }
    const owned = createElement(host.ViewModelOwner, null, createElement(Screen));
    const session = createElement(host.ScopeProvider, { kind: Session, supply: [[A, 'ann']] }, owned);
    expect(renderToString(createElement(host.ContainerProvider, { container: app }, session))).toBe('ann');
  });
});
