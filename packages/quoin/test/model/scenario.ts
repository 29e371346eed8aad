import fc from 'fast-check';

export const KEYS = 7;
export const MODULES = 4;

/** A definition. Its key fixes its depth: 0 is the root, 1 a session, 2 a step inside a session. */
export interface Def {
  id: string;
  key: number;
  depth: number;
  deps: number[];
  shared: boolean;
  async: boolean;
  eager: boolean;
  /** Whether it takes its deps as one object. */
  packed: boolean;
  /** Whether it is a class, defined `.as` its key. */
  aliased: boolean;
  /** Whether its owner's name reaches it through a private definition of its module. */
  indirect: boolean;
  /** Whether it is given the property `p<key % 2>`. */
  configured: boolean;
  /** How many turns of the event loop its create and its close hook take. */
  ticks: number;
}

export type Command =
  | { type: 'get' | 'getAsync' | 'providerAsync'; scope: number; key: number }
  | { type: 'open' | 'close'; scope: number }
  | { type: 'load' | 'unload'; module: number }
  | { type: 'toggle failure'; key: number }
  | { type: 'reconfigure'; name: number; value: number }
  | { type: 'start' };

export interface Scenario {
  /** The first is given to createContainer. */
  modules: Def[][];
  commands: Command[];
  /** The keys whose instances an interceptor wraps. */
  intercepted: number[];
}

const key = fc.nat(KEYS - 1);
const scope = fc.nat(5);
const module = fc.integer({ min: 1, max: MODULES - 1 });
const seldom = fc.nat(3).map((n) => n === 3);

const draft = fc.record({
  deps: fc.uniqueArray(key, { maxLength: 4 }),
  factory: seldom,
  async: seldom,
  eager: seldom,
  packed: seldom,
  aliased: seldom,
  indirect: seldom,
  configured: seldom,
  ticks: fc.nat(4),
});

const command: fc.Arbitrary<Command> = fc.oneof(
  {
    weight: 10,
    arbitrary: fc.record({ type: fc.constantFrom('get', 'getAsync', 'providerAsync'), scope, key }),
  },
  { weight: 4, arbitrary: fc.record({ type: fc.constantFrom('open', 'open', 'open', 'close'), scope }) },
  { weight: 3, arbitrary: fc.record({ type: fc.constantFrom('load', 'unload'), module }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('toggle failure'), key }) },
  {
    weight: 2,
    arbitrary: fc.record({ type: fc.constant('reconfigure'), name: fc.nat(1), value: fc.nat(2) }),
  },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('start') }) },
);

/** Graphs without cycles, as a key needs only lower ones. The first module is sound; the others may not be. */
export const scenario: fc.Arbitrary<Scenario> = fc
  .record({
    depths: fc.array(fc.constantFrom(0, 0, 1, 2), { minLength: KEYS, maxLength: KEYS }),
    base: fc.array(draft, { minLength: KEYS - 2, maxLength: KEYS }),
    others: fc.array(
      fc.uniqueArray(fc.tuple(key, draft), { selector: ([at]) => at, minLength: 1, maxLength: 3 }),
      {
        minLength: MODULES - 1,
        maxLength: MODULES - 1,
      },
    ),
    intercepted: fc.uniqueArray(key, { maxLength: 2 }),
    commands: fc.array(command, { minLength: 10, maxLength: 50, size: 'max' }),
  })
  .map(({ depths, base, others, commands, intercepted }) => {
    depths = [...depths].sort();
    const modules = [[...base.entries()], ...others].map((drafts, at) =>
      drafts.map(([key, { deps, factory, ...rest }]) => ({
        ...rest,
        id: `m${at}.k${key}`,
        key,
        depth: depths[key]!,
        deps: deps.filter((dep) => dep < key),
        shared: !factory,
      })),
    );
    return { modules, commands, intercepted };
  });

/** Seeded, so a failure repeats. `QUOIN_MODEL_RUNS` and `QUOIN_MODEL_SEED` search further. */
export const settings = {
  numRuns: Number(process.env.QUOIN_MODEL_RUNS ?? 2000),
  seed: Number(process.env.QUOIN_MODEL_SEED ?? 1),
};
