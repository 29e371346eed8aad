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
      _Clock_1wr8xby["Clock<br/>missing"]:::problem
      subgraph m_data_9g8rzl["data"]
        _Db_putdph["Db<br/>single, async, eager"]
        _Sql_15k11xr["Sql<br/>as Books<br/>single"]
      end
      subgraph m_shop_15ucovh["shop"]
        _Cart_mjsty0["Cart<br/>scoped in session<br/>MISSING_DEFINITION"]:::problem
        _Report_1wuv0cp["Report<br/>factory, dynamic"]
      end
      _Cart_mjsty0 --> _Clock_1wr8xby
      _Cart_mjsty0 --> _Sql_15k11xr
      _Report_1wuv0cp -.->|lazy| _Db_putdph
      _Sql_15k11xr --> _Db_putdph
      classDef problem fill:#fde8e8,stroke:#c81e1e,color:#771d1d
    "
  `);
});

test('DOT groups by module, shows lifetimes and marks problems', () => {
  expect(toDot(broken)).toMatchInlineSnapshot(`
    "digraph quoin {
      rankdir=LR;
      node [shape=box];
      _Clock_1wr8xby [label="Clock\\nmissing", color=red, fontcolor=red];
      subgraph cluster_data_9g8rzl {
        label="data";
        _Db_putdph [label="Db\\nsingle, async, eager"];
        _Sql_15k11xr [label="Sql\\nas Books\\nsingle"];
      }
      subgraph cluster_shop_15ucovh {
        label="shop";
        _Cart_mjsty0 [label="Cart\\nscoped in session\\nMISSING_DEFINITION", color=red, fontcolor=red];
        _Report_1wuv0cp [label="Report\\nfactory, dynamic"];
      }
      _Cart_mjsty0 -> _Clock_1wr8xby;
      _Cart_mjsty0 -> _Sql_15k11xr;
      _Report_1wuv0cp -> _Db_putdph [style=dashed, label="lazy"];
      _Sql_15k11xr -> _Db_putdph;
    }
    "
  `);
});

test('names stay text in both notations', () => {
  const name = 'a"] --> <b>\\\nend';
  const graph = describeGraph({ modules: [defineModule(name, [value(key(name), 1)])] });
  expect(toMermaid(graph)).toContain('["a#34;#93; --#62; #60;b#62;#92;#10;end<br/>value"]');
  expect(toDot(graph)).toContain(String.raw` [label="a\"] --> <b>\\ end\nvalue"];`);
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
