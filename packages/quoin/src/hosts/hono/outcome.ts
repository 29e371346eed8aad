import type { Context } from 'hono';
import { namesWiring, OF_THE_ANSWER, PLAIN_FAILURE, quotesWiring } from '../http/errors';
import type { Visit } from '../http/visit';

/** A body that is all there has ended within this many reads, and one turn of the event loop. */
const MOST_READS = 256;

/**
 * Once the handler has answered: runs the scope's `.onFinish` hooks, or has the end of a streamed body run them.
 * It throws what Hono's error handler should answer in place of that answer.
 */
export async function settleAnswer(c: Context, visit: Visit): Promise<void> {
  try {
    if (c.error) {
      const thrown = visit.fail(c.error);
      if (thrown !== c.error) throw thrown;
      if (namesWiring(thrown) && quotesWiring(await c.res.clone().text(), thrown)) {
        replace(c, PLAIN_FAILURE);
        c.res.headers.set('Content-Type', 'text/plain; charset=UTF-8');
      }
    }
    if (visit.scope.awaitsOutcome) await finishWithBody(c, visit);
  } catch (error) {
    replace(c, null);
    throw error;
  }
}

/** Hono copies the headers of one response to the next, so those of the old answer are taken out. */
function replace(c: Context, body: string | null): void {
  c.res = new Response(body, { status: Math.max(c.res.status, 500) });
  for (const name of OF_THE_ANSWER) c.res.headers.delete(name);
}

/** A `Response` does not tell whether its body is streamed. Reading it does: a whole one ends at once. */
async function finishWithBody(c: Context, visit: Visit): Promise<void> {
  const { status, body } = c.res;
  if (!body || body.locked || c.error || status >= 400) return visit.finish(status);

  const reader = body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const turn = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined))));
  let reading = reader.read();
  let read;
  while ((read = await Promise.race([reading, turn])) && !read.done && chunks.length < MOST_READS) {
    chunks.push(read.value);
    reading = reader.read();
  }
  clearTimeout(timer);
  if (read?.done) {
    c.res = new Response(chunks.length === 1 ? chunks[0] : await new Blob(chunks).arrayBuffer(), c.res);
    return visit.finish(status);
  }

  let cancelled = false;
  let next: typeof reading | undefined = reading;
  const rest = new ReadableStream<Uint8Array>({
    start: (controller) => chunks.forEach((chunk) => controller.enqueue(chunk)),
    async pull(controller) {
      const { done, value } = await (next ?? reader.read()).catch((error: unknown) => {
        visit.produced = true;
        throw visit.fail(error);
      });
      next = undefined;
      if (cancelled) return;
      if (!done) return controller.enqueue(value);
      visit.produced = true;
      // If a hook fails, so does the stream, and the client sees that the body is not whole.
      await visit.finish(status);
      controller.close();
    },
    cancel(reason) {
      cancelled = true;
      return reader.cancel(reason);
    },
  });
  c.res = new Response(rest, c.res);
}
