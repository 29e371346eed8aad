import { namesWiring, OF_THE_ANSWER, PLAIN_FAILURE, quotesWiring } from '../http/errors';
import { guardResponse } from '../http/node-guard';
import { releaseAfterSending, type NodeResponse } from '../http/node-response';
import type { Visit } from '../http/visit';
import { begin, resume, watchUntilRead, type Begun } from './body';
import { freezesAfterAnswer, isHeldByBun, nodeResponseIn } from './runtime';

/** The least time that a body is given to find a reader, however short `abandonMs` is. */
const LEAST_UNREAD_MS = 1000;

/** A request that is answered with a `Response`. It has the visit's first hold, and lets go when the body has ended. */
export class Exchange {
  /** Node's own response. It tells of the body's end, so there the body need not be touched. */
  readonly outgoing: NodeResponse | undefined;
  readonly #visit: Visit;
  readonly #env: unknown;

  /** `env` is what the runtime passes after the request. */
  constructor(visit: Visit, env: unknown) {
    this.#visit = visit;
    this.#env = env;
    this.outgoing = nodeResponseIn(env);
    if (this.outgoing) guardResponse(this.outgoing, visit);
  }

  /** Whether the response can go as it is, after `end()`. Reading a body would take Node's server off its fast path. */
  get isSimple(): boolean {
    return !!this.outgoing && !this.#visit.due;
  }

  /** Whether the scope must have closed before the answer is complete. */
  get closesFirst(): boolean {
    return !this.outgoing && freezesAfterAnswer(this.#env);
  }

  /** There is nothing more to produce. Returns what the answer must wait for, if anything. */
  end(status?: number): Promise<void> | undefined {
    if (this.outgoing) return void releaseAfterSending(this.outgoing, this.#visit);
    this.#visit.release(status);
    return this.closesFirst ? this.#visit.closed() : undefined;
  }

  /** Notes what the handler threw, ends, and throws what the framework should see. */
  async fail(error: unknown): Promise<never> {
    const thrown = this.#visit.fail(error, true);
    await this.end();
    throw thrown;
  }

  /**
   * Runs the scope's `.onFinish` hooks before a whole body, or at the end of a streamed one, and returns the response
   * to send. It rejects if they fail in time. `thrown` is the error that the response answers, if any, and
   * `isReplaced` says whether a router has since put another body in its place.
   */
  async answer(
    given: Response,
    method: string,
    thrown?: unknown,
    isReplaced: (body: ReadableStream) => boolean = () => false,
  ): Promise<Response> {
    const visit = this.#visit;
    let response = given;
    try {
      if (namesWiring(thrown)) response = await concealing(given, thrown);
      const { status } = response;
      const body = this.#bodyOf(response, method);
      const begun = body && (await begin(body, visit.due));
      if (begun?.next) return this.#stream(begun, response, isReplaced);
      if (begun) response = new Response(await joined(begun.chunks), response);
      if (visit.due) await visit.finishWith(status);
    } catch (error) {
      return this.fail(error);
    }
    await this.end(response.status);
    return response;
  }

  /** The body, if it has to be read to know when it ends. */
  #bodyOf(response: Response, method: string): Response['body'] {
    if ((this.outgoing && !this.#visit.due) || isHeldByBun(response)) return null;
    const { body } = response;
    if (!body || body.locked) return null;
    if (method !== 'HEAD') return body;
    // Nobody will read it, and Hono drops it without a word.
    body.cancel().catch(() => undefined);
    return null;
  }

  #stream(begun: Begun, response: Response, isReplaced: (body: ReadableStream) => boolean): Response {
    const visit = this.#visit;
    visit.answered = true;
    if (this.outgoing) {
      void this.end();
      return new Response(resume(begun, response, visit, { produced() {}, left() {} }), response);
    }
    const body = resume(begun, response, visit, {
      produced: () => (stopWatching(), this.end(response.status)),
      left: () => (stopWatching(), visit.abandon()),
    });
    const stopWatching = watchUntilRead(
      body,
      Math.max(visit.abandonMs, LEAST_UNREAD_MS),
      () => isReplaced(body),
      () => void body.cancel().catch(() => undefined),
    );
    return new Response(body, response);
  }
}

const joined = (chunks: Begun['chunks']): Uint8Array<ArrayBuffer> | Promise<ArrayBuffer> =>
  chunks.length === 1 && chunks[0] ? chunks[0] : new Blob(chunks).arrayBuffer();

/** A failure's response, or a plain one in its place if its body names keys and modules. */
async function concealing(response: Response, error: unknown): Promise<Response> {
  if (!quotesWiring(await response.clone().text(), error)) return response;
  const headers = new Headers(response.headers);
  for (const name of OF_THE_ANSWER) headers.delete(name);
  headers.set('Content-Type', 'text/plain; charset=UTF-8');
  return new Response(PLAIN_FAILURE, { status: Math.max(response.status, 500), headers });
}
