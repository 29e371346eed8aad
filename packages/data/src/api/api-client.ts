import { token } from 'quoin';
import * as z from 'zod/mini';
import type { Http } from '../platform';
import type { Schema } from '../schema';
import { ApiError, asApiError } from './api-error';
import type { Connection } from './connection';

const timeoutMs = 10_000;

const problemSchema = z.looseObject({
  code: z.string(),
  detail: z.string(),
  errors: z.optional(z.array(z.object({ field: z.string(), message: z.string() }))),
});

interface Call {
  readonly method: string;
  readonly headers?: Record<string, string>;
  readonly body?: string;
  readonly signal?: AbortSignal;
}

/** Calls the API and checks its answers. Every failure is an {@link ApiError}. */
export class ApiClient {
  readonly #http: Http;
  readonly #baseUrl: string;
  readonly #connection: Connection;
  #headers: Record<string, string> = {};

  constructor(http: Http, baseUrl: string, connection: Connection) {
    this.#http = http;
    this.#baseUrl = baseUrl;
    this.#connection = connection;
  }

  /** A client that names the shop in every request. */
  forShop(id: string): ApiClient {
    return this.withHeaders({ 'X-Tenant-Id': id });
  }

  /** A client that adds these headers to every request. */
  withHeaders(headers: Record<string, string>): ApiClient {
    const client = new ApiClient(this.#http, this.#baseUrl, this.#connection);
    client.#headers = { ...this.#headers, ...headers };
    return client;
  }

  get<T>(path: string, schema: Schema<T>, signal?: AbortSignal): Promise<T> {
    return this.#call(path, schema, { method: 'GET', signal });
  }

  /** One member of a collection, or `undefined` when there is none with that id. */
  async find<T>(
    collection: string,
    id: string,
    schema: Schema<T>,
    signal?: AbortSignal,
  ): Promise<T | undefined> {
    // Escaping leaves these as they are, and in a URL they would name another route.
    if (['', '.', '..'].includes(id)) return undefined;
    try {
      return await this.get(`${collection}/${encodeURIComponent(id)}`, schema, signal);
    } catch (error) {
      if (isAbsence(error)) return undefined;
      throw error;
    }
  }

  post<T>(path: string, body: unknown, schema: Schema<T>, headers: Record<string, string> = {}): Promise<T> {
    return this.#call(path, schema, withBody('POST', body, headers));
  }

  patch<T>(path: string, body: unknown, schema: Schema<T>): Promise<T> {
    return this.#call(path, schema, withBody('PATCH', body, {}));
  }

  async #call<T>(path: string, schema: Schema<T>, call: Call): Promise<T> {
    const { status, text } = await this.#send(path, call);
    let failed = false;
    try {
      if (status < 300) return decode(text, schema, status);
      const problem = decode(text, problemSchema, status);
      throw new ApiError(problem.code, problem.detail, status < 500, problem.errors, { problem });
    } catch (error) {
      // A screen that reads falls back on what is saved, where one that writes shows the error itself.
      failed = call.method === 'GET' && !isAbsence(error) && status !== 401 && status !== 403;
      throw error;
    } finally {
      if (status >= 502) this.#connection.set('offline');
      else this.#connection.answered(path, failed);
    }
  }

  async #send(path: string, { signal, ...call }: Call): Promise<{ status: number; text: string }> {
    // React Native has neither AbortSignal.any nor AbortSignal.timeout.
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, timeoutMs);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    // Called bare: a browser's fetch refuses any other `this`.
    const http = this.#http;
    try {
      const response = await http(`${this.#baseUrl}/api/${path}`, {
        ...call,
        headers: { ...this.#headers, ...call.headers },
        signal: controller.signal,
      });
      return { status: response.status, text: await response.text() };
    } catch (cause) {
      if (signal?.aborted) throw cause;
      this.#connection.set('offline');
      throw unreachable(cause);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }
}

/** The key of the {@link ApiClient} that speaks for the current shop. */
export const ShopApi = token('ShopApi').of<ApiClient>();

/** Whether the API's answer means that there is no such thing. */
function isAbsence(error: unknown): boolean {
  return ['not-found', 'invalid-request'].includes(asApiError(error).code);
}

function withBody(method: string, body: unknown, headers: Record<string, string>): Call {
  return { method, headers: { ...headers, 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
}

function unreachable(cause: unknown): ApiError {
  return new ApiError('unreachable', 'The shop cannot be reached.', false, [], { cause });
}

function decode<T>(text: string, schema: Schema<T>, status: number): T {
  try {
    return schema.parse(JSON.parse(text));
  } catch (cause) {
    // A proxy's own page, in place of the API's.
    if (status >= 502) throw unreachable(cause);
    const message = `The shop sent an answer that this app cannot read (HTTP ${status}).`;
    throw new ApiError('bad-response', message, false, [], { cause });
  }
}
