// The scenarios that every container can run.
import type { Contender } from './contender';
import { classes, factory, request, singles, tree, type Service } from './graphs';
import { hand, quoin, quoinCompiled, quoinMini } from './ours';
import { peers } from './peers';
import { ASSERT, timed, wiringCheck, type Entrant, type Scenario } from './program';

const everyone = [hand, quoin, quoinMini, quoinCompiled, ...peers];

function entrants(
  contenders: Contender[],
  services: Service[],
  body: (contender: Contender) => string,
): Entrant[] {
  return contenders.map((contender) => ({
    name: contender.name,
    role: contender.role,
    source: [ASSERT, contender.imports, classes(services), wiringCheck(services), body(contender)].join('\n'),
  }));
}

/** Gets 16 singles in turn, spread evenly over a container in which all `count` are built. */
function warm(count: number): Entrant[] {
  const services = singles(count);
  const names = services.map(({ name }) => name);
  const picked = names.filter((_, at) => at % (count / 16) === 0);
  return entrants(
    everyone,
    services,
    ({ wire, key, get }) => `${wire(services)}
      for (const key of [${names.map(key)}]) ${get('key')};
      const keys = [${picked.map(key)}];
      ${timed(
        `result = ${get('keys[i & 15]')};`,
        `${JSON.stringify(picked)}.forEach((name, at) => wired(name, first[at], last[at]));`,
      )}`,
  );
}

const TOP_IS_WIRED = `wired('top', first[0], first[1]); wired('top', first[0], last[0]);`;

function transient(services: Service[]): Entrant[] {
  return entrants(
    everyone,
    services,
    ({ wire, key, get }) => wire(services) + timed(`result = ${get(key('top'))};`, TOP_IS_WIRED),
  );
}

/**
 * Defines and builds a container of singles. `first` times the first one of a new process, where compiling
 * the classes and the library counts too; otherwise it is the median of many, each a new container. Only
 * the first `used` are asked for.
 */
function cold(count: number, first: boolean, used = count): Entrant[] {
  const services = singles(count);
  const names = services.slice(0, used).map(({ name }) => name);
  return entrants(
    everyone,
    services,
    ({ wire, key, get }) => `
      function build() {
        const start = process.hrtime.bigint();
        ${wire(services)}
        const keys = [${names.map(key)}];
        const built = keys.map((key) => ${get('key')});
        const took = Number(process.hrtime.bigint() - start) / 1e6;
        return { took, built, again: () => keys.map((key) => ${get('key')}) };
      }
      gc();
      let last = build(), before;
      const times = [last.took];
      for (const end = Date.now() + ${first ? 0 : 800}; Date.now() < end || times.length < ${first ? 1 : 4}; ) {
        before = last.built[0];
        times.push((last = build()).took);
      }
      const again = last.again();
      assert.notEqual(last.built[0], before);
      Object.keys(table).slice(0, ${used}).forEach((name, at) => wired(name, last.built[at], again[at], 1));
      const later = times.slice(times.length >> 1).sort((a, b) => a - b);
      console.log(later[later.length >> 1]);`,
  );
}

export const shared: Scenario[] = [
  {
    id: 'warm',
    title: 'warm `get`, rotating over 16 singles',
    unit: 'ns',
    targets: { compiled: 1 },
    entrants: () => warm(16),
  },
  { id: 'warm-large', title: 'the same, among 2,000 definitions', unit: 'ns', entrants: () => warm(2000) },
  {
    id: 'factory',
    title: 'a factory with 3 single dependencies',
    unit: 'ns',
    targets: { compiled: 3 },
    entrants: () => transient(factory),
  },
  {
    id: 'tree',
    title: 'a tree of 31 factories',
    unit: 'ns',
    targets: { compiled: 8 },
    entrants: () => transient(tree),
  },
  {
    id: 'request',
    title: 'a request: open, supply, get a handler, close',
    unit: 'ns',
    targets: { compiled: 5 },
    entrants: () =>
      entrants(
        everyone,
        request,
        (contender) =>
          contender.wire(request) +
          timed(
            `const req = new REQ(); ${contender.request(request)}`,
            `${TOP_IS_WIRED} assert.equal(last[0].r0.req, last[0].r4.req);`,
          ),
      ),
  },
  {
    id: 'cold',
    title: 'cold container: define, check and build 1,000 singles',
    unit: 'ms',
    targets: { quoin: 1 },
    entrants: () => cold(1000, false),
  },
  { id: 'cold-large', title: 'the same, 10,000 singles', unit: 'ms', entrants: () => cold(10_000, false) },
  {
    id: 'first',
    title: 'the same, 1,000 singles, as the first thing in a new process',
    unit: 'ms',
    targets: { mini: 0.8 },
    repeat: 2,
    entrants: () => cold(1000, true),
  },
  {
    id: 'few',
    title: 'the same, 1,000 defined and 20 used',
    unit: 'ms',
    targets: { mini: 1 },
    repeat: 2,
    entrants: () => cold(1000, true, 20),
  },
  { id: 'first-large', title: 'the same, 10,000 singles', unit: 'ms', entrants: () => cold(10_000, true) },
];
