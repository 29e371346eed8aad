// @vitest-environment jsdom
// Random lists of rows that look alike, under random updates, transitions and suspensions, on React's own scheduler.
import fc from 'fast-check';
import {
  createContainer,
  defineModule,
  defineScope,
  param,
  scopedAsync,
  token,
  within,
  type Scope,
} from 'quoin';
import { ContainerProvider, ScopeProvider, useInjectAsync, useResolver, useViewModel } from 'quoin/react';
import { ViewModel, viewModel } from 'quoin/view-model';
import { createContext, Fragment, startTransition, Suspense, useContext, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';

const RowScope = defineScope('row');
const Title = token('Title').of<string>();
const RowId = createContext(0);
const turn = () => new Promise((resolve) => setImmediate(resolve));

const step = fc.record({
  ids: fc.uniqueArray(fc.nat(4), { maxLength: 4 }),
  inTransition: fc.boolean(),
  turns: fc.nat(6),
});
const story = fc.record({
  steps: fc.array(step, { minLength: 1, maxLength: 5 }),
  ownBoundaries: fc.boolean(),
});

test('each row commits with its own data, scope and view model, and nothing is left open', async () => {
  await fc.assert(
    fc.asyncProperty(story, async ({ steps, ownBoundaries }) => {
      const faults: string[] = [];
      const models: Model[] = [];
      class Model extends ViewModel<null> {
        constructor() {
          super(null);
          models.push(this);
        }
      }
      const load = async (id: number) => {
        for (let left = id; left > 0; left--) await turn();
        return `row ${id};`;
      };
      const rows = defineModule('rows', [
        viewModel(Model),
        within(RowScope, [scopedAsync(Title, [param<number>()], load)]),
      ]);
      const scopes: Scope[] = [];
      const app = createContainer({
        modules: [rows],
        extensions: [
          { id: 'scopes', onEvent: (event) => event.type === 'scope-opened' && scopes.push(event.scope) },
        ],
      });

      const users = new Map<unknown, number>();
      function useOwn(thing: Model | Scope) {
        const id = useContext(RowId);
        useEffect(() => {
          if (users.has(thing)) faults.push(`row ${id} has what row ${users.get(thing)} had`);
          if (thing instanceof Model ? thing.cleared : thing.closed)
            faults.push(`row ${id} has something closed`);
          users.set(thing, id);
        }, [thing, id]);
      }
      function Content() {
        useOwn(useResolver() as Scope);
        return useInjectAsync(Title, useContext(RowId));
      }
      function Row() {
        useOwn(useViewModel(Model));
        // Long enough for React to yield after every other row.
        for (const start = performance.now(); performance.now() - start < 2.6;);
        return <ScopeProvider kind={RowScope} children={<Content />} />;
      }

      const page = document.createElement('div');
      const root = createRoot(page);
      const Around = ownBoundaries ? Suspense : Fragment;
      const show = (ids: number[]) =>
        root.render(
          <ContainerProvider container={app}>
            <Suspense fallback="fallback">
              {ids.map((id) => (
                <RowId.Provider key={id} value={id} children={<Around children={<Row />} />} />
              ))}
            </Suspense>
          </ContainerProvider>,
        );
      show([]);
      await turn();
      for (const { ids, inTransition, turns } of steps) {
        if (inTransition) startTransition(() => show(ids));
        else show(ids);
        for (let left = turns; left > 0; left--) await turn();
      }

      const expected = steps.at(-1)!.ids.map((id) => `row ${id};`);
      const patiently = { timeout: 20_000, interval: 5 };
      await vi.waitFor(() => expect(page.textContent).toBe(expected.join('')), patiently);
      root.unmount();
      await vi.waitFor(() => {
        expect([models.every((model) => model.cleared), scopes.every((scope) => scope.closed)]).toEqual([
          true,
          true,
        ]);
      }, patiently);
      expect(faults).toEqual([]);
    }),
    { seed: 14, numRuns: Number(process.env.QUOIN_REACT_RUNS ?? 15), endOnFailure: true },
  );
});
