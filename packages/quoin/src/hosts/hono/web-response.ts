import type { Context } from 'hono';
import type { Visit } from '../http/visit';

/** Releases the visit when the body has been produced, on runtimes that do not tell of a response's end. */
export function releaseAfterBody(c: Context, visit: Visit, abandonMs: number): void {
  const body = c.finalized ? c.res.body : null;
  const status = c.finalized ? c.res.status : undefined;
  if (!body || body.locked) return void visit.release(status);

  const reader = body.getReader();
  let over = false;
  const end = (how: () => unknown): void => {
    if (!over) how();
    over = true;
    stopWatching();
  };
  const watched = new ReadableStream(
    {
      async pull(controller) {
        try {
          const { done, value } = await reader.read();
          if (over) return;
          if (!done) return controller.enqueue(value);
          end(() => visit.release(status));
          controller.close();
        } catch (error) {
          visit.fail(error);
          end(() => visit.release());
          throw error;
        }
      },
      cancel(reason) {
        // The producer may not have noticed yet.
        end(() => visit.releaseWithin(abandonMs));
        return reader.cancel(reason);
      },
    },
    // Reading two chunks ahead finds the end of a plain body even if nobody reads it, as in many tests.
    { highWaterMark: 2 },
  );
  c.res = new Response(watched, c.res);
  const stopWatching = cancelIfDropped(c, watched);
}

/**
 * Hono drops a body without cancelling it: that of a HEAD request, or one that an outer middleware replaces.
 * Nothing tells of that, so this looks, less and less often, until the body has a reader. Gives how to stop.
 */
function cancelIfDropped(c: Context, body: ReadableStream): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const lookIn = (ms: number): void => {
    timer = setTimeout(() => {
      if (body.locked) return;
      if (c.req.method === 'HEAD' || c.res.body !== body) body.cancel().catch(() => undefined);
      else lookIn(Math.min(ms * 2, 1000));
    }, ms);
    (timer as { unref?(): void }).unref?.();
  };
  lookIn(1);
  return () => clearTimeout(timer);
}
