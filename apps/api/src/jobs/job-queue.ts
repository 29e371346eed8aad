import { setTimeout } from 'node:timers/promises';
import PgBoss from 'pg-boss';
import type { Execute, Transaction } from '../database/driver';
import type { Logger } from '../logger';

/** The job that cancels an order unless it has been collected. Queued jobs keep this shape across releases. */
export interface ExpiryJob {
  readonly tenantId: string;
  readonly orderId: string;
}

const queue = 'expire-order';
const batchSize = 10;
const idleMs = 1000;
const maintainEveryMs = 60_000;

const jobOptions = {
  // A job whose process has died is handed out again after this long.
  expireInSeconds: 60,
  retryLimit: 100,
  retryBackoff: true,
  // By default pg-boss drops a job that is two weeks overdue, and a shop may be shut for longer.
  retentionDays: 3650,
};

/** With no timers of its own: `JobQueue.work` does its maintenance. */
function bossOn(executeSql: Execute): PgBoss {
  return new PgBoss({ db: { executeSql }, supervise: false, schedule: false });
}

/** Creates or migrates pg-boss's tables, and the queue. */
export async function installJobQueue(execute: Execute): Promise<void> {
  const boss = await bossOn(execute).start();
  await boss.createQueue(queue);
  await boss.stop({ graceful: false });
}

/** Jobs in the database. Each runs at least once, in one of the processes. */
export class JobQueue {
  readonly #boss: PgBoss;
  readonly #execute: Execute;
  readonly #logger: Logger;
  #failure: Error | undefined;

  constructor(execute: Execute, logger: Logger) {
    this.#boss = bossOn(execute);
    this.#execute = execute;
    this.#logger = logger;
  }

  /** Throws if the last round of `work` could not fetch or settle its jobs. */
  check(): void {
    if (this.#failure) throw this.#failure;
  }

  /** The job exists only if the transaction commits. */
  async add(tx: Transaction, job: ExpiryJob, due: Date): Promise<void> {
    const db = { executeSql: (text: string, values: unknown[]) => tx.$client.query(text, values) };
    const id = await this.#boss.send(queue, job, { ...jobOptions, startAfter: due, db });
    if (!id) throw new Error(`The queue "${queue}" is missing. A restart creates it.`);
  }

  /**
   * Runs the jobs that fall due, until the signal aborts and the batch under way has ended. pg-boss's own
   * `work` does not await the marking of a job as done, so a database that goes away then ends the process.
   */
  async work(run: (job: ExpiryJob) => Promise<void>, signal: AbortSignal): Promise<void> {
    let maintainAt = 0;
    while (!signal.aborted) {
      let busy = false;
      try {
        if (performance.now() >= maintainAt) {
          maintainAt = performance.now() + maintainEveryMs;
          await this.#boss.maintain();
        }
        const jobs = await this.#fetch();
        for (const { id, data } of jobs) await this.#settle(id, data, run);
        busy = jobs.length === batchSize;
        if (this.#failure) this.#logger.info('the job queue works again');
        this.#failure = undefined;
      } catch (err) {
        if (!this.#failure) this.#logger.error({ err }, 'the job queue failed');
        this.#failure = new Error('The job queue cannot work.', { cause: err });
      }
      if (!busy) await setTimeout(idleMs, undefined, { signal }).catch(() => {});
    }
  }

  /** pg-boss answers a failed fetch with no jobs, so the error is taken from under it. */
  async #fetch(): Promise<PgBoss.Job<ExpiryJob>[]> {
    let query: ReturnType<Execute> | undefined;
    const db = { executeSql: (text: string, values: unknown[]) => (query = this.#execute(text, values)) };
    const jobs = await this.#boss.fetch<ExpiryJob>(queue, { batchSize, db });
    await query;
    return jobs;
  }

  async #settle(id: string, job: ExpiryJob, run: (job: ExpiryJob) => Promise<void>): Promise<void> {
    try {
      await run(job);
    } catch (err) {
      this.#logger.error({ err, tenant: job.tenantId, job: id }, 'a job failed, and will be tried again');
      return this.#boss.fail(queue, id);
    }
    await this.#boss.complete(queue, id);
  }
}
