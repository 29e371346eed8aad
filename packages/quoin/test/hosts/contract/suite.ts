// What every host promises, judged by the rows of a real database: they are all there if the client saw a success,
// and none is if the work failed.
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import pg from 'pg';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { rowsOf, type Command, type Plan, type Stage } from './subject';

/** One piece of work, as its caller sees it. */
export interface Asked {
  /** Whether the caller was told of a success, in full. */
  sawSuccess: Promise<boolean>;
  leave(): void;
}

export interface Running {
  ask(plan: Plan): Asked;
  control(command: Command): Promise<unknown>;
  /** Stops the application in the host's own way. `meanwhile` is called once the stop has begun. */
  stop(meanwhile?: () => unknown): Promise<void>;
}

/** What a host has no means for. `docs/servers.md` has the same table. */
export type Lack = 'statuses' | 'streams' | 'lengths' | 'leaving' | 'work in a stream';

export interface Host {
  lacks?: Lack[];
  start(url: string): Promise<Running>;
}

/** Asks a test's own server, with the plan in the query. */
export function askOver(port: number, plan: Plan, path = '/'): Asked {
  const query = new URLSearchParams({ plan: JSON.stringify(plan) });
  const outgoing = request({ host: '127.0.0.1', port, path: `${path}?${query}`, agent: false }).end();
  const sawSuccess = new Promise<boolean>((resolve) => {
    outgoing.on('error', () => resolve(false));
    outgoing.on('response', (response) => {
      let text = '';
      response.on('data', (chunk) => (text += chunk)).on('error', () => {});
      response.on('close', () => resolve(response.complete && response.statusCode === 200 && !!text));
    });
  });
  return { sawSuccess, leave: () => outgoing.destroy() };
}

export const planIn = (url: string): Plan => JSON.parse(new URLSearchParams(url.split('?')[1]).get('plan')!);

type Sketch = Omit<Plan, 'id'>;

const ENDINGS: Record<string, Sketch> = {
  returns: {},
  throws: { ends: 'throws' },
  'throws, and is answered with a redirect': { ends: 'handled' },
  'answers 500': { ends: 'refuses' },
  'calls markFailed': { ends: 'marks' },
  'fails to commit': { conflict: true },
  ...Object.fromEntries(
    (['stream', 'sized'] as const).flatMap((body) => {
      const streams = body === 'sized' ? 'streams with a length' : 'streams';
      return [
        [streams, { body }],
        [`${streams} what it has written`, { body, writesIn: 'handler' }],
        [
          `${streams} what it has written, and fails to commit`,
          { body, writesIn: 'handler', conflict: true },
        ],
        [`${streams}, and fails to commit`, { body, conflict: true }],
        [`${streams}, writing only then, and fails to commit`, { body, writesIn: 'stream', conflict: true }],
        [`${streams}, and throws halfway`, { body, ends: 'breaks' }],
        [`calls markFailed, and ${streams}`, { body, ends: 'marks' }],
      ];
    }),
  ),
};
const STAGES: Stage[] = ['start', 'handler', 'stream', 'commit'];

let lastId = 0;

/** Declares the contract's tests for one host. `urlOf` names a database that is running by the time that they are. */
export function contract({ lacks = [], start }: Host, urlOf: () => string): void {
  const has = (what: Lack) => !lacks.includes(what);
  const isPossible = ({ ends, body, writesIn, pauseAt }: Sketch) =>
    (has('statuses') || (ends !== 'handled' && ends !== 'refuses')) &&
    (body ? has('streams') : pauseAt !== 'stream') &&
    (has('lengths') || body !== 'sized') &&
    (has('work in a stream') || !body || writesIn === 'handler');
  const endings = Object.entries(ENDINGS).filter(([, sketch]) => isPossible(sketch));
  const paused = STAGES.flatMap((pauseAt) =>
    ([undefined, 'sized'] as const).map((sized): Sketch => {
      const body = sized && (has('lengths') ? sized : 'stream');
      return { pauseAt, body, writesIn: body && !has('work in a stream') ? 'handler' : undefined };
    }),
  ).filter(isPossible);
  const stages = paused.map(
    (one) => [`${one.pauseAt} of ${one.body ? 'a stream' : 'a whole answer'}`, one] as const,
  );

  let judge: pg.Pool;
  let app: Running;
  beforeAll(async () => {
    judge = new pg.Pool({ connectionString: urlOf(), max: 2 });
    await judge.query(
      'create table if not exists notes (id text, step int, unique (id, step) deferrable initially deferred)',
    );
    app = await start(urlOf());
  });
  afterAll(async () => {
    await app?.stop();
    await judge.end();
  });

  const countOf = async ({ id }: Plan) =>
    (await judge.query('select from notes where id = $1', [id])).rowCount;

  /** Begins a piece of work. Its rows are counted at the moment that its client hears of a success. */
  function begin(sketch: Sketch, running = app) {
    const plan = { ...sketch, id: `work-${++lastId}` };
    const { sawSuccess, leave } = running.ask(plan);
    const heard = sawSuccess.then(async (success) => ({ success, rows: success ? await countOf(plan) : 0 }));
    const send = (what: 'await pause' | 'resume' | 'await close' | 'count closings') =>
      running.control({ do: what, id: plan.id });
    let left = false;
    const fails = !!plan.ends || !!plan.conflict;
    const about = JSON.stringify(plan);

    async function expectTrueAnswer() {
      const { success, rows } = await heard;
      if (success && plan.ends !== 'marks') expect(rows, about).toBe(rowsOf(plan));
      if (!left) expect(success, about).toBe(!fails || plan.ends === 'marks');
    }
    return {
      send,
      expectTrueAnswer,
      leave: () => ((left = true), leave()),
      async expectKept() {
        await expectTrueAnswer();
        await send('await close');
        // Work whose client has left may have been committed or not, but never in part.
        expect(fails ? [0] : left ? [0, rowsOf(plan)] : [rowsOf(plan)], about).toContain(await countOf(plan));
        expect(await send('count closings'), about).toBe(1);
      },
    };
  }

  async function expectNothingLeft() {
    expect(await app.control({ do: 'list faults' })).toEqual([]);
    const open = "select from pg_stat_activity where state like 'idle in transaction%'";
    expect((await judge.query(open)).rowCount).toBe(0);
  }

  test.each(endings)('work that %s', async (_, sketch) => {
    await begin(sketch).expectKept();
    await expectNothingLeft();
  });

  if (has('leaving'))
    test('a client that leaves at each stage leaves all the rows or none', async () => {
      const works = paused.map((sketch) => begin(sketch));
      await Promise.all(works.map((work) => work.send('await pause').then(work.leave)));
      await sleep(30);
      await Promise.all(works.map((work) => work.send('resume').then(work.expectKept)));
      await expectNothingLeft();
    });

  test.each(stages)('a load that replaces the pool at the %s loses nothing', async (_, sketch) => {
    const work = begin(sketch);
    await work.send('await pause');
    await app.control({ do: 'load' });
    await begin({}).expectKept();
    await work.send('resume');
    await work.expectKept();
    await expectNothingLeft();
  });

  test('a stop waits for work at each stage, and its answers are true', async () => {
    const stopping = await start(urlOf());
    const works = [...paused, { pauseAt: 'handler', conflict: true } as const].map((one) =>
      begin(one, stopping),
    );
    await Promise.all(works.map((work) => work.send('await pause')));
    await stopping.stop(() => sleep(50).then(() => Promise.all(works.map((work) => work.send('resume')))));
    await Promise.all(works.map((work) => work.expectTrueAnswer()));
  });

  test('random work, resumed, left and reloaded in a random order', async () => {
    const sketches = fc
      .tuple(fc.constantFrom(...endings.map(([, sketch]) => sketch)), fc.constantFrom(...STAGES))
      .map(([sketch, pauseAt]): Sketch => ({ ...sketch, pauseAt }))
      .filter(isPossible);
    const step = fc.record({ sketch: sketches, turn: fc.nat(), leaves: fc.boolean(), loads: fc.nat(3) });
    const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 10 }), async (steps) => {
      const works = steps.map((one) => ({ ...one, work: begin(one.sketch) }));
      await Promise.all(works.map(({ work }) => work.send('await pause')));
      for (const { work, leaves, loads } of works.sort((a, b) => a.turn - b.turn)) {
        if (leaves && has('leaving')) work.leave();
        if (loads === 0) await app.control({ do: 'load' });
        await work.send('resume');
      }
      await Promise.all(works.map(({ work }) => work.expectKept()));
      await expectNothingLeft();
    });
    await fc.assert(property, {
      seed: Number(process.env.QUOIN_MODEL_SEED ?? 21),
      numRuns: Number(process.env.QUOIN_MODEL_RUNS ?? 2),
      endOnFailure: true,
    });
  });
}
