import { expect, test } from 'vitest';
import {
  all,
  decorate,
  defineModule,
  defineScope,
  factory,
  lazy,
  optional,
  property,
  Resolver,
} from '../../../src/index';
import { scoped, single, singleAsync, token, value, within } from '../../../src/index';
import { describeGraph, toDot, toMermaid, unreachable, whyNeeded } from '../../../src/features/graph/index';

const key = <const Name extends string>(name: Name) => token(name).of<unknown>();
const [Db, Sql, Books, Cart, Clock, Report] = [
  key('Db'),
  key('Sql'),
  key('Books'),
  key('Cart'),
  key('Clock'),
  key('Report'),
];
const never = (): unknown => expect.unreachable('describing a graph builds nothing');

const data = defineModule('data', [
  singleAsync(Db, [property('url')], never),
  single(Sql, [Db], never).bind(Books),
]);
const shop = defineModule('shop', [
  data,
  factory(Report, [lazy(Db), Resolver], never),
  within(defineScope('session'), [scoped(Cart, [Books, Clock], never)]),
]);
const broken = describeGraph({ modules: [shop], properties: { url: 'secret' } });

test("a broken graph is described whole, with its problems and no property's value", () => {
  expect(broken.nodes).toEqual([
    { id: 'n0', name: 'Db', module: 'data', lifetime: 'single', async: true, eager: true },
    { id: 'n1', name: 'Sql', module: 'data', lifetime: 'single', binds: ['Books'] },
    { id: 'n2', name: 'Report', module: 'shop', lifetime: 'factory', dynamic: true },
    { id: 'n3', name: 'Cart', module: 'shop', lifetime: 'scoped', scope: 'session' },
    { id: 'n4', name: 'Clock', lifetime: 'missing' },
  ]);
  expect(broken.problems).toMatchObject([{ code: 'MISSING_DEFINITION', nodes: ['n3'] }]);
  expect(JSON.stringify(broken)).not.toContain('secret');
});

test('each kind of dependency is a kind of edge, and an absent optional one is none', () => {
  const module = defineModule('kinds', [
    value(Db, 1),
    decorate(Db, [], never),
    single(Cart, [all(Db), optional(Clock), optional(Sql)], never),
  ]);
  const { nodes, edges } = describeGraph({ modules: [module], external: [Clock] });
  const label = (id: string) => nodes.filter((node) => node.id === id).map((n) => `${n.lifetime} ${n.name}`);
  expect(edges.map(({ from, to, kind }) => `${label(from)} ${kind} ${label(to)}`)).toEqual([
    'single Cart all single Db',
    'single Cart optional external Clock',
    'single Db decorates value Db',
  ]);
});

test('Mermaid groups by module, shows lifetimes and marks problems', () => {
  expect(toMermaid(broken)).toMatchInlineSnapshot(`
    "flowchart LR
      subgraph m0["data"]
        n0["Db<br/>single, async, eager"]
        n1["Sql<br/>as Books<br/>single"]
      end
      subgraph m1["shop"]
        n2["Report<br/>factory, dynamic"]
        n3["Cart<br/>scoped in session<br/>MISSING_DEFINITION"]:::problem
      end
      n4["Clock<br/>missing"]:::problem
      n1 --> n0
      n2 -.->|lazy| n0
      n3 --> n1
      n3 --> n4
      classDef problem fill:#fde8e8,stroke:#c81e1e,color:#771d1d
    "
  `);
});

test('DOT groups by module, shows lifetimes and marks problems', () => {
  expect(toDot(broken)).toMatchInlineSnapshot(`
    "digraph quoin {
      rankdir=LR;
      node [shape=box];
      subgraph cluster_0 {
        label="data";
        n0 [label="Db\\nsingle, async, eager"];
        n1 [label="Sql\\nas Books\\nsingle"];
      }
      subgraph cluster_1 {
        label="shop";
        n2 [label="Report\\nfactory, dynamic"];
        n3 [label="Cart\\nscoped in session\\nMISSING_DEFINITION", color=red, fontcolor=red];
      }
      n4 [label="Clock\\nmissing", color=red, fontcolor=red];
      n1 -> n0;
      n2 -> n0 [style=dashed, label="lazy"];
      n3 -> n1;
      n3 -> n4;
    }
    "
  `);
});

test('names stay text in both notations', () => {
  const name = 'a"] --> <b>\\\nend';
  const graph = describeGraph({ modules: [defineModule(name, [value(key(name), 1)])] });
  expect(toMermaid(graph)).toContain('n0["a#34;#93; --#62; #60;b#62;#92;#10;end<br/>value"]');
  expect(toDot(graph)).toContain(String.raw`n0 [label="a\"] --> <b>\\ end\nvalue"];`);
});

test('whyNeeded gives a chain from each outermost dependent, by key or by name', () => {
  expect(whyNeeded(broken, Db)).toEqual([
    ['Report', 'Db'],
    ['Cart', 'Sql', 'Db'],
  ]);
  expect(whyNeeded(broken, 'Books')).toEqual([['Cart', 'Sql']]);
  expect(whyNeeded(broken, Clock)).toEqual([['Cart', 'Clock']]);
  expect(whyNeeded(broken, Cart)).toEqual([]);
});

test('whyNeeded explains a key that only a loop needs', () => {
  const loop = defineModule('loop', [
    value(Db, 1),
    single(Sql, [Db, Cart], never),
    single(Cart, [Sql], never),
  ]);
  expect(whyNeeded(describeGraph({ modules: [loop] }), Db)).toEqual([['Cart', 'Sql', 'Db']]);
});

test('unreachable lists the definitions that the roots do not lead to', () => {
  expect(unreachable(broken, [Report]).map(({ name }) => name)).toEqual(['Sql', 'Cart']);
  expect(unreachable(broken, [Report, 'Cart'])).toEqual([]);
});

test('a name that is not in the graph is an error, not an empty answer', () => {
  expect(() => unreachable(broken, ['Crat'])).toThrow('Nothing in the graph is called Crat');
});
