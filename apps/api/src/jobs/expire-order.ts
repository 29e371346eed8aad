import { defineScope, withScope } from '@quoin/bookshop';
import { runInScope, TenantScope } from '@quoin/bookshop/server';
import { shortId, type Logger } from '../logger';
import type { ShopTenants } from '../shop-tenants';
import type { OrderLedger } from '../stores/order-ledger';
import type { ExpiryJob } from './job-queue';

/** One run of a job, under its shop's scope. */
export const JobScope = defineScope('job', { parent: TenantScope });

/** Cancels an order that is still waiting. A second run changes nothing. */
export class ExpireOrder {
  readonly #ledger: OrderLedger;
  readonly #logger: Logger;

  constructor(ledger: OrderLedger, logger: Logger) {
    this.#ledger = ledger;
    this.#logger = logger;
  }

  async run(orderId: string): Promise<void> {
    const { changed } = await this.#ledger.close(orderId, 'expired');
    if (changed) this.#logger.info({ order: shortId(orderId) }, 'order expired');
  }
}

/** Runs a job from the queue in the shop that queued it. */
export function expireInShop(tenants: ShopTenants, { tenantId, orderId }: ExpiryJob): Promise<void> {
  return tenants.run(tenantId, (shop) =>
    withScope(shop, JobScope, (job) => job.get(ExpireOrder).run(orderId), { around: runInScope }),
  );
}
