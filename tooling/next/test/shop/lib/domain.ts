import { randomUUID } from 'node:crypto';
import { Pool, type PoolClient } from 'pg';
import { record } from './probe';

export async function openPool(url: string): Promise<Pool> {
  const pool = new Pool({ connectionString: url });
  await pool.query('select 1');
  record('pool opened');
  return pool;
}

export async function begin(pool: Pool): Promise<PoolClient> {
  const client = await pool.connect();
  await client.query('begin');
  return client;
}

/** Stands for something that each tenant must have once, such as a connection to its own database. */
export class Till {
  readonly id = randomUUID();
  constructor(readonly shop: string) {}
}

/** Stands for what a request opens. */
export class Visit {
  readonly id = randomUUID();
  closed = false;
  constructor(
    readonly user: string,
    readonly till: Till,
  ) {}

  toString(): string {
    return `${this.user} in ${this.till.shop}, ${this.closed ? 'closed' : 'open'} ${this.id}`;
  }

  close(): void {
    this.closed = true;
    record(`closed ${this.id}`);
  }
}
