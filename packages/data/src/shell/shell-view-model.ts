import type { MiniContainer, Scope } from 'quoin';
import { ViewModel } from 'quoin/view-model';
import { ApiError, asApiError } from '../api/api-error';
import type { Connection } from '../api/connection';
import type { Log } from '../platform';
import type { Shop } from '../shops/shop';
import { openShop } from '../shops/shop-scope';
import { Shops } from '../shops/shops';
import type { Notices } from './notices';

/** A start that ends sooner than this shows no splash, which would only flicker. */
const slowAfterMs = 300;
const retryEveryMs = 15_000;
const outOfDate = 'The shop is having trouble, so prices and stock may be out of date.';

/** What surrounds every screen. */
export interface ShellState {
  /** The shop on show. While another is opening, this one stays. */
  readonly open: { readonly shop: Shop; readonly scope: Scope } | undefined;
  readonly shops: readonly Shop[];
  /** Whether opening a shop has taken long enough to deserve a splash. */
  readonly slow: boolean;
  /** The share of start-up tasks that are done, from 0 to 1. */
  readonly progress: number;
  /** Why the first shop could not be opened. */
  readonly failure: string | undefined;
  readonly offline: boolean;
  readonly refreshing: boolean;
  readonly notices: readonly string[];
}

/** Starts the app, switches shop, and reports on the connection and on storage. */
export class ShellViewModel extends ViewModel<ShellState> {
  readonly #app: MiniContainer;
  readonly #connection: Connection;
  readonly #notices: Notices;
  readonly #log: Log;
  /** The shop that the buyer last chose themselves. */
  #chosenId: string | undefined;
  #switchNotice = '';

  constructor(app: MiniContainer, connection: Connection, notices: Notices, log: Log) {
    super({
      open: undefined,
      shops: [],
      slow: false,
      progress: 0,
      failure: undefined,
      offline: false,
      refreshing: false,
      notices: notices.state,
    });
    this.#app = app;
    this.#connection = connection;
    this.#notices = notices;
    this.#log = log;
  }

  protected override onStart(): void {
    const connection = this.#connection;
    this.onClear(connection.subscribe(() => this.#showConnection()));
    this.onClear(this.#notices.subscribe(() => this.update({ notices: this.#notices.state })));
    const timer = setInterval(() => connection.state !== 'online' && void this.#askAgain(), retryEveryMs);
    this.onClear(() => clearInterval(timer));
    this.onClear(() => void this.state.open?.scope.close());
    void this.#open();
  }

  chooseShop(id: string): Promise<void> {
    this.#chosenId = id;
    return this.#switchTo(id);
  }

  /** Switches to the shop that a link or a page belongs to, and says so, since the buyer did not ask for it. */
  async followLink(shopId: string): Promise<void> {
    if (this.#chosenId !== shopId) this.#chosenId = undefined;
    await this.#switchTo(shopId);
    const shop = this.state.open?.shop;
    if (shop?.id !== shopId || this.#chosenId === shopId) return;
    this.#switchNotice = `You are now in ${shop.name}. Each shop has its own prices, cart and orders.`;
    this.#notices.post(this.#switchNotice);
  }

  /** Fetches afresh whatever is on show, or tries a failed start again. */
  async refresh(): Promise<void> {
    this.update({ refreshing: true });
    try {
      await this.#askAgain();
    } finally {
      this.update({ refreshing: false });
    }
  }

  /** Like `refresh`, but with no sign of waiting: for an app that comes back to the foreground. */
  resume(): Promise<void> {
    return this.#askAgain();
  }

  dismiss(notice: string): void {
    this.#notices.dismiss(notice);
  }

  #switchTo(id: string): Promise<void> {
    this.#app.get(Shops).choose(id);
    this.#notices.dismiss(this.#switchNotice);
    return this.#open();
  }

  #showConnection(): void {
    const { state } = this.#connection;
    this.update({ offline: state === 'offline' });
    if (state === 'failing') this.#notices.post(outOfDate);
    else this.#notices.dismiss(outOfDate);
  }

  async #askAgain(): Promise<void> {
    await (this.state.open ? Promise.all([this.#refreshShops(), this.#connection.refresh()]) : this.#open());
  }

  #open(): Promise<void> {
    const work = async (signal: AbortSignal): Promise<void> => {
      const timer = setTimeout(() => signal.aborted || this.update({ slow: true }), slowAfterMs);
      try {
        const shops = await this.#app.getAsync(Shops);
        const remembered = shops.current;
        const shop = remembered ?? (await shops.refresh(signal));
        this.update({ shops: shops.all });
        if (shop.id !== this.state.open?.shop.id) {
          await this.#enter(shop, signal);
          if (remembered && !signal.aborted) void this.#refreshShops();
        }
      } catch (error) {
        if (!signal.aborted) this.#fail(error);
      } finally {
        clearTimeout(timer);
        if (!signal.aborted) this.update({ slow: false, progress: 0 });
      }
    };
    return this.launch(work, { key: 'open' });
  }

  async #enter(shop: Shop, signal: AbortSignal): Promise<void> {
    const scope = await openShop(this.#app, shop, ({ done, total }) => {
      this.update({ progress: done / Math.max(total, 1) });
    });
    if (signal.aborted) return scope.close();
    const previous = this.state.open;
    this.update({ open: { shop, scope }, failure: undefined });
    await previous?.scope.close();
  }

  #fail(error: unknown): void {
    this.#log.warn(`The shop could not be opened: ${String(error)}`);
    const message = error instanceof ApiError ? error.message : 'The shop could not be opened.';
    if (this.state.open) this.#notices.post(message);
    else this.update({ failure: message });
  }

  #refreshShops(): Promise<void> {
    const work = async (signal: AbortSignal): Promise<void> => {
      const shops = this.#app.get(Shops);
      await shops.refresh(signal).catch(asApiError);
      this.update({ shops: shops.all });
      // The buyer's shop has closed down.
      if (!shops.all.some(({ id }) => id === this.state.open?.shop.id)) await this.#open();
    };
    return this.launch(work, { key: 'shops' });
  }
}
