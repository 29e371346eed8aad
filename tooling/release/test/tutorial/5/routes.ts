import { Hono } from 'hono';
import { opens, type ValueOf } from 'quoin';
import { requestScope } from 'quoin/hono';
import { Books } from './books';
import { ListIsFull, ReadingList } from './reading-list';
import { RequestScope } from './server-module';

/** What the routes need: to open request scopes, and these two keys in them. */
export const inRequests = opens(RequestScope, [Books, ReadingList]);

export function createRoutes(container: ValueOf<typeof inRequests>) {
  return new Hono()
    .use(requestScope(container, RequestScope))
    .get('/api/books', async (c) => c.json(await (await c.var.scope.getAsync(Books)).all()))
    .post('/api/books', async (c) => {
      const list = await c.var.scope.getAsync(ReadingList);
      return c.json(await list.add(c.req.queries('title') ?? []), 201);
    })
    .onError((error, c) => {
      if (error instanceof ListIsFull) return c.text(error.message, 409);
      console.error(error);
      return c.text('Something went wrong.', 500);
    });
}
