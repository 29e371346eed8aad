import { installJobQueue } from '../jobs/job-queue';
import { seedIfEmpty } from '../seed/seed';
import { establishAppRole } from './app-role';
import type { Execute, Sql } from './driver';

/** What every start does after the migrations, as the owner and with no other process doing the same. */
export async function prepare(db: Sql, execute: Execute): Promise<void> {
  await installJobQueue(execute);
  await establishAppRole(execute);
  await seedIfEmpty(db);
}
