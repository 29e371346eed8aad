import type { Context } from 'hono';
import type { Visit } from '../http/visit';

/** Releases the visit when the body has been produced, on runtimes that do not tell of a response's end. */
export function releaseAfterBody(c: Context, visit: Visit, abandonMs: number): void {
  const release = (): void => {
    const closing = visit.release();
    if (closing) extendLife(c, closing);
  };
  const body = c.finalized ? c.res.body : null;
  if (!body || body.locked) return release();

  const reader = body.getReader();
  let over = false;
  const end = (how: () => unknown): void => {
    if (!over) how();
    over = true;
  };
  const watched = new ReadableStream(
    {
      async pull(controller) {
        try {
          const { done, value } = await reader.read();
          if (over) return;
          if (!done) return controller.enqueue(value);
          end(release);
          controller.close();
        } catch (error) {
          end(release);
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
  // Hono drops the body of a HEAD request without cancelling it.
  if (c.req.method === 'HEAD') setTimeout(() => watched.cancel().catch(() => {}));
  c.res = new Response(watched, c.res);
}

/** Workers stop when the response ends, unless they are told of more work. */
function extendLife(c: Context, work: Promise<void>): void {
  try {
    c.executionCtx.waitUntil(work);
  } catch {
    // Other runtimes have no execution context, and need none.
  }
}
