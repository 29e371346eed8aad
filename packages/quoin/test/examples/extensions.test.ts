import { createContainer, defineModule, single, token, value, type Extension } from 'quoin';
import { inject, startQuoin, stopQuoin } from 'quoin/global';
import { describeGraph, toMermaid, unreachable, whyNeeded } from 'quoin/graph';
import { tracing } from 'quoin/otel';
import { expect, test } from 'vitest';

const Db = token('Db').of<string>();
class Books {
  constructor(readonly db: string) {}
}
class Reports {}
const shop = defineModule('shop', [single(Books, [Db]), single(Reports)]);
const platform = defineModule('platform', [value(Db, 'db')]);

test('an extension hears of builds', () => {
  // #region events
  const durations = new Map<string, number>();
  const timing: Extension = {
    id: 'timing',
    onEvent(event) {
      if (event.type === 'built') durations.set(event.name, event.duration);
    },
  };

  const app = createContainer({ modules: [shop, platform], extensions: [timing, tracing()] });
  // #endregion
  app.get(Books);
  expect([...durations.keys()]).toEqual(['Books']);
});

test('an extension provides an external key', () => {
  const legacy = new Map([['db', 'the old database']]);
  // #region external
  const bridge: Extension = {
    id: 'legacy',
    resolve: (key) => (key === Db ? { value: legacy.get('db') } : undefined),
  };

  const app = createContainer({ modules: [shop], external: [Db], extensions: [bridge] });
  // #endregion
  expect(app.get(Books).db).toBe('the old database');
});

test('a field injects from the global container', async () => {
  // #region global
  class BookList {
    readonly books = inject(Books);
  }

  await startQuoin({ modules: [shop, platform] });
  const list = new BookList();
  await stopQuoin();
  // #endregion
  expect(list.books).toBeInstanceOf(Books);
});

test('the graph answers questions', () => {
  // #region graph
  const graph = describeGraph({ modules: [shop, platform] });

  expect(toMermaid(graph)).toContain('["shop"]');
  expect(whyNeeded(graph, Db)).toEqual([['Books', 'Db']]);
  expect(unreachable(graph, [Books])).toMatchObject([{ name: 'Reports', module: 'shop' }]);
  // #endregion
});
