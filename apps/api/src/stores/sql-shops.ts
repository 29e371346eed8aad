import type { Shop } from '@quoin/bookshop';
import type { ShopDirectory } from '@quoin/bookshop/server';
import { eq } from 'drizzle-orm';
import type { Database } from '../database/database';
import { shops } from '../database/schema';
import type { Logger } from '../logger';

/** Shops are added by hand, with SQL. A bad row is mended or left out, so it never reaches a client. */
export class SqlShops implements ShopDirectory {
  readonly #database: Database;
  readonly #logger: Logger;
  readonly #reported = new Set<string>();

  constructor(database: Database, logger: Logger) {
    this.#database = database;
    this.#logger = logger;
  }

  async list(): Promise<readonly Shop[]> {
    const rows = await this.#database.shared((tx) => tx.select().from(shops).orderBy(shops.name));
    return rows.flatMap((row) => this.#usable(row) ?? []);
  }

  async find(id: string): Promise<Shop | undefined> {
    const [row] = await this.#database.shared((tx) => tx.select().from(shops).where(eq(shops.id, id)));
    return row && this.#usable(row);
  }

  #usable({ id, name, ...row }: Shop): Shop | undefined {
    const currency = row.currency.replace(/^ +| +$/g, '').toUpperCase();
    const locale = languageTag(row.locale);
    if (!/^\w[\w-]{0,62}$/.test(id)) {
      this.#report(id, 'is left out: an id has 1 to 63 ASCII letters, digits, "_" or "-"');
    } else if (!/^[A-Z]{3}$/.test(currency)) {
      this.#report(id, `is left out: its currency "${row.currency}" is not a code such as EUR`);
    } else {
      if (locale !== row.locale)
        this.#report(id, `has the locale "${row.locale}", which is read as ${locale}`);
      return { id, name: name.trim() || id, currency, locale };
    }
    return undefined;
  }

  #report(id: string, fault: string): void {
    const message = `The shop "${id}" ${fault}. Correct its row in the table shops.`;
    if (!this.#reported.has(message)) this.#logger.warn(message);
    this.#reported.add(message);
  }
}

/** `fr_FR.UTF-8` as `fr-FR`. A locale only formats prices, so English will do for one that makes no sense. */
function languageTag(written: string): string {
  try {
    const { language, script, region } = new Intl.Locale(
      written
        .trim()
        .replace(/[.@].*/, '')
        .replaceAll('_', '-'),
    );
    return /^[a-z]{2,3}$/.test(language) ? [language, script, region].filter(Boolean).join('-') : 'en';
  } catch {
    return 'en';
  }
}
