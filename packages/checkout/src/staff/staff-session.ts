import { asApiError, type ApiClient, type DeviceStore, type Shop, type Stored } from '@quoin/data';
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
  #lapsed = false;

  private constructor(api: ApiClient, stored: Stored<SignedIn | null>) {
    this.#api = api;
    this.#stored = stored;
  }

  static async open(api: ApiClient, store: DeviceStore, shop: Shop): Promise<StaffSession> {
    const stored = await store.open<SignedIn | null>({
      key: `bookshop.${shop.id}.staff`,
      version: 1,
      schema: z.nullable(z.object({ ...member, token: z.string() })),
      empty: null,
      whenDamaged: 'Your staff sign-in could not be read. Sign in again.',
    });
    return new StaffSession(api, stored);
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

  signOut(): Promise<void> {
    return this.#stored.set(null);
  }

  /** Makes a request under the token. */
  async call<T>(request: (api: ApiClient) => Promise<T>): Promise<T> {
    try {
      return await request(this.#bearing(this.#stored.value?.token ?? ''));
    } catch (error) {
      if (asApiError(error).code === 'unauthorized') {
        this.#lapsed = true;
        void this.signOut();
      }
      throw error;
    }
  }

  #bearing(token: string): ApiClient {
    return this.#api.withHeaders({ Authorization: `Bearer ${token}` });
  }
}
