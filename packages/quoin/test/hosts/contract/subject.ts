// The application under every host: a pool, a transaction, and work that follows a plan. The Next.js suite copies
// this file into its application, so it imports nothing of the tests.
import { Pool, type PoolClient } from 'pg';
import { defineModule, defineScope, markFailed, scoped, scopedAsync, single, token, within } from 'quoin';
import type { Container, Scope } from 'quoin';

export type Stage = 'start' | 'handler' | 'stream' | 'commit';

export interface Plan {
  id: string;
  /** `handled` throws what the application answers with a redirect. `refuses` returns a 500. */
  ends?: 'throws' | 'handled' | 'refuses' | 'marks' | 'breaks';
  /** Writes a row twice, which a deferred constraint refuses at the commit. */
  conflict?: boolean;
  /** A `sized` stream announces its length. */
  body?: 'stream' | 'sized';
  /** Which parts of a streamed answer write; both by default. */
  writesIn?: 'handler' | 'stream';
  /** Waits here until the test lets it go on. */
  pauseAt?: Stage;
}

export type Answer = { text: string; status: number } | { chunks: AsyncIterable<string>; length?: number };

/** What the test does to the running application. */
export type Command =
  | { do: 'await pause' | 'resume' | 'await close' | 'count closings'; id: string }
  | { do: 'load' | 'list faults' };

export const SUCCESS = 'saved';
export const Work = defineScope('work');
export class Handled extends Error {}

/** How many rows a plan writes. */
export const rowsOf = ({ body, writesIn }: Plan): number => (body && !writesIn ? 4 : 2);

function signal() {
  let open = (): void => {};
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}

export function createSubject(url: string) {
  const Db = token('Db').of<Pool>();
  const Tx = token('Tx').of<{ client: PoolClient; finished: boolean; run: { plan?: Plan } }>();
  const Run = token('Run').of<{ plan?: Plan }>();
  const runs = new Map<string, ReturnType<typeof newRun>>();
  const newRun = () => ({ paused: signal(), resumed: signal(), closed: signal(), closings: 0 });
  const runOf = (id: string) => runs.get(id) ?? runs.set(id, newRun()).get(id)!;
  const faults: string[] = [];

  async function reach(stage: Stage, plan: Plan | undefined): Promise<void> {
    if (plan?.pauseAt !== stage) return;
    runOf(plan.id).paused.open();
    await runOf(plan.id).resumed.opened;
  }

  const pool = () =>
    single(Db, [], () => new Pool({ connectionString: url, max: 20 }).on('error', () => {})).onClose((db) => {
      if (db.idleCount < db.totalCount) faults.push('A pool was closed while it was in use.');
      return db.end();
    });

  const module = defineModule('contract', [
    pool(),
    within(Work, [
      scoped(Run, [], () => ({})),
      scopedAsync(Tx, [Db, Run], async (db, run) => {
        const client = await db.connect();
        await client.query('begin');
        return { client, finished: false, run };
      })
        .onFinish(async (tx, { ok }) => {
          tx.finished = true;
          await reach('commit', tx.run.plan);
          await tx.client.query(ok ? 'commit' : 'rollback');
        })
        .onClose(({ client }) => client.release()),
    ]),
  ]);

  async function write(scope: Scope, { id, conflict }: Plan, step: number): Promise<void> {
    const tx = await scope.getAsync(Tx);
    if (tx.finished) faults.push(`${id} was still writing when its transaction was finished.`);
    await tx.client.query('insert into notes values ($1, $2)', [id, conflict ? 0 : step]);
  }

  async function* stream(scope: Scope, plan: Plan): AsyncGenerator<string> {
    const writes = plan.writesIn !== 'handler';
    yield SUCCESS.slice(0, 2);
    // Long enough for no host to take this for a whole body.
    await new Promise((resolve) => setTimeout(resolve, 10));
    if (writes) await write(scope, plan, 3);
    await reach('stream', plan);
    if (writes) await write(scope, plan, 4);
    if (plan.ends === 'breaks') throw new Error('The stream broke.');
    yield SUCCESS.slice(2);
  }

  async function perform(scope: Scope, plan: Plan): Promise<Answer> {
    const run = runOf(plan.id);
    scope.onClose(() => (run.closings++, run.closed.open()));
    scope.get(Run).plan = plan;
    const writes = plan.writesIn !== 'stream';
    await reach('start', plan);
    if (writes) await write(scope, plan, 1);
    await reach('handler', plan);
    if (writes) await write(scope, plan, 2);
    if (plan.ends === 'throws') throw new Error('Half done.');
    if (plan.ends === 'handled') throw new Handled('Half done.');
    if (plan.ends === 'refuses') return { text: 'sorry', status: 500 };
    if (plan.ends === 'marks') markFailed(scope, new Error('Half done.'));
    if (!plan.body) return { text: SUCCESS, status: 200 };
    return { chunks: stream(scope, plan), length: plan.body === 'sized' ? SUCCESS.length : undefined };
  }

  async function control(container: Container, command: Command): Promise<unknown> {
    if (!('id' in command)) {
      if (command.do === 'list faults') return faults.splice(0);
      return void (await container.load(defineModule('another pool', [pool().override()])));
    }
    const run = runOf(command.id);
    if (command.do === 'resume') return run.resumed.open();
    if (command.do === 'count closings') return run.closings;
    return (command.do === 'await pause' ? run.paused : run.closed).opened;
  }

  return { module, perform, control };
}

export function responseOf(answer: Answer): Response {
  if ('text' in answer) return new Response(answer.text, { status: answer.status });
  const chunks = answer.chunks[Symbol.asyncIterator]();
  const body = new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(new TextEncoder().encode(value));
    },
  });
  return new Response(body, { headers: answer.length ? { 'Content-Length': String(answer.length) } : {} });
}
