import {
  asApiError,
  type ApiClient,
  type DeviceStore,
  type Shop,
  type Shops,
  type Stored,
} from '@quoin/data';
import * as z from 'zod/mini';

/** Who is signed in, and what their token allows in this shop. */
export interface StaffMember {
  readonly subject: string;
  readonly permissions: readonly string[];
}

type SignedIn = StaffMember & { readonly token: string };

const member = { subject: z.string(), permissions: z.array(z.string()) };

/** A member of staff's token for one shop. The device keeps it until they sign out, or the API refuses it. */
export class StaffSession {
  readonly #api: ApiClient;
  readonly #stored: Stored<SignedIn | null>;
  readonly #store: DeviceStore;
  readonly #shops: Shops;
  #lapsed = false;

  private constructor(api: ApiClient, stored: Stored<SignedIn | null>, store: DeviceStore, shops: Shops) {
    this.#store = store;
    this.#shops = shops;
    this.#api = api;
    this.#stored = stored;
  }

  static async open(api: ApiClient, store: DeviceStore, shop: Shop, shops: Shops): Promise<StaffSession> {
    return new StaffSession(api, await signInOf(store, shop), store, shops);
  }

  get member(): StaffMember | undefined {
    const { value } = this.#stored;
    return value ? { subject: value.subject, permissions: value.permissions } : undefined;
  }

  /** Whether it was the API that ended the last session. */
  get lapsed(): boolean {
    return this.#lapsed;
  }

  subscribe(listener: () => void): () => void {
    return this.#stored.subscribe(listener);
  }

  async signIn(token: string, signal?: AbortSignal): Promise<void> {
    const who = await this.#bearing(token).get('staff/me', z.object(member), signal);
    this.#lapsed = false;
    await this.#stored.set({ ...who, token });
  }

  /** Signs out of every shop, since whoever uses the device next could switch to another. */
  async signOut(): Promise<void> {
    const others = this.#shops.all.map(async (shop) => (await signInOf(this.#store, shop)).set(null));
    await Promise.all([this.#stored.set(null), ...others]);
  }

  /** Makes a request under the token. */
  async call<T>(request: (api: ApiClient) => Promise<T>): Promise<T> {
    try {
      return await request(this.#bearing(this.#stored.value?.token ?? ''));
    } catch (error) {
      if (asApiError(error).code === 'unauthorized') {
        this.#lapsed = true;
        void this.#stored.set(null);
      }
      throw error;
    }
  }

  #bearing(token: string): ApiClient {
    return this.#api.withHeaders({ Authorization: `Bearer ${token}` });
  }
}

function signInOf(store: DeviceStore, shop: Shop): Promise<Stored<SignedIn | null>> {
  return store.open<SignedIn | null>({
    key: `bookshop.${shop.id}.staff`,
    version: 1,
    schema: z.nullable(z.object({ ...member, token: z.string() })),
    empty: null,
    whenDamaged: 'Your staff sign-in could not be read. Sign in again.',
  });
}
