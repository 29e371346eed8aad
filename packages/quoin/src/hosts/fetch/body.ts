// A `Response` does not tell whether its body is streamed. Reading it does: a whole one ends at once.
import { moment } from '../http/moment';
import type { Visit } from '../http/visit';

type Chunk = Uint8Array<ArrayBuffer>;

/** A body whose first chunks have been read. */
export interface Begun {
  readonly chunks: Chunk[];
  readonly reader: ReadableStreamDefaultReader<Chunk>;
  /** The read after those chunks, or `undefined` if they are the whole body. */
  readonly next: ReturnType<Begun['reader']['read']> | undefined;
}

/** How a streamed body's end is told. Exactly one of them is called. */
export interface Endings {
  /** The producer has ended, or failed. The client does not see the end until this has settled. */
  produced(): unknown;
  /** The client has left, and the producer may not have noticed. */
  left(): void;
}

/** A body that is all there ends within this many reads. */
const MOST_READS = 256;

/** Reads what a body has ready: for a turn of the event loop if `patient`, and otherwise without waiting for I/O. */
export async function begin(body: ReadableStream<Chunk>, patient: boolean): Promise<Begun> {
  const reader = body.getReader();
  const chunks: Chunk[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const enough = patient
    ? new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined))))
    : moment();
  try {
    for (;;) {
      const next = reader.read();
      const read = await Promise.race([next, enough]);
      if (read?.done) return { chunks, reader, next: undefined };
      if (!read || chunks.length === MOST_READS) return { chunks, reader, next };
      chunks.push(read.value);
    }
  } finally {
    clearTimeout(timer);
  }
}

/** The same body as a stream, whose end waits for the scope's `.onFinish` hooks. If they fail, so does the stream. */
export function resume(
  { chunks, reader, next }: Begun,
  { status, headers }: Response,
  visit: Visit,
  endings: Endings,
): ReadableStream<Chunk> {
  let remaining = Number(headers.get('content-length') ?? NaN);
  /** What completes a body whose length was announced. With it, the client would call the response a success. */
  const held: Chunk[] = [];
  let state: 'open' | 'ending' | 'left' = 'open';

  /** The next chunk that the client may have, or `undefined` at the end. */
  const read = async (): Promise<Chunk | undefined> => {
    for (;;) {
      let chunk = chunks.shift();
      if (!chunk) [chunk, next] = [(await (next ?? reader.read())).value, undefined];
      if (chunk === undefined) return undefined;
      remaining -= typeof chunk === 'string' ? new TextEncoder().encode(chunk).length : chunk.byteLength;
      if (!(remaining <= 0 && (visit.due || held.length > 0))) return chunk;
      held.push(chunk);
    }
  };

  const end = async (finishing: () => unknown): Promise<void> => {
    state = 'ending';
    visit.produced = true;
    try {
      await finishing();
    } finally {
      await endings.produced();
    }
  };

  return new ReadableStream<Chunk>(
    {
      async pull(controller) {
        let chunk: Chunk | undefined;
        try {
          chunk = await read();
        } catch (error) {
          const thrown = visit.fail(error);
          if (state === 'open') await end(() => undefined);
          throw thrown;
        }
        if (state === 'left') return;
        if (chunk !== undefined) return controller.enqueue(chunk);
        await end(() => visit.due && visit.finishWith(status));
        held.forEach((each) => controller.enqueue(each));
        controller.close();
      },
      cancel(reason) {
        if (state !== 'open') return undefined;
        state = 'left';
        endings.left();
        return reader.cancel(reason);
      },
    },
    // Reading ahead finds the end of a short body even if nobody reads it, as in many tests.
    { highWaterMark: chunks.length + 2 },
  );
}

/**
 * A router may drop a body without cancelling it, and nothing tells of that. So this looks, less and less often,
 * until the body has a reader, and calls `drop` if it `isReplaced` or has had none for `limitMs`. Returns how to stop.
 */
export function watchUntilRead(
  body: ReadableStream,
  limitMs: number,
  isReplaced: () => boolean,
  drop: () => void,
): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const lookIn = (ms: number, waited: number): void => {
    timer = setTimeout(() => {
      if (body.locked) return;
      if (isReplaced() || waited >= limitMs) drop();
      else lookIn(Math.min(ms * 2, 1000), waited + Math.min(ms * 2, 1000));
    }, ms);
    (timer as { unref?(): void }).unref?.();
  };
  lookIn(1, 1);
  return () => clearTimeout(timer);
}
