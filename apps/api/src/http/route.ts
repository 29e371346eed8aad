import type { ScopeEnv } from '@quoin/bookshop/server';
import { Hono, type Context } from 'hono';
import type { z } from 'zod';
import type { ShopRequestScope } from '../scopes';
import { StaffGuard, type StaffMember } from '../staff/staff-guard';
import type { Permission } from '../staff/staff-tokens';
import { parse, parseBody } from './input';
import type { ProblemCode } from './problems';

type Env = ScopeEnv<ShopRequestScope>;
type Fields<T> = z.ZodType<T> & { readonly shape: object };

/** What a handler gets: the request's parts, each checked by the route's schema for it. */
interface Input<Params, Query, Headers, Body> {
  readonly c: Context<Env>;
  /** Only under a shop. */
  readonly scope: ShopRequestScope;
  /** Only for a route that has `staff`. */
  readonly staff: StaffMember;
  readonly params: Params;
  readonly query: Query;
  readonly headers: Headers;
  readonly body: Body;
}

/** One operation. The server and the OpenAPI document are both made from this, so they cannot differ. */
export interface Route<
  Params = unknown,
  Query = unknown,
  Headers = unknown,
  Body = unknown,
  Answer = unknown,
> {
  /** The operation's id, which generated clients name their functions by. */
  readonly name: string;
  readonly method: 'get' | 'post' | 'put' | 'patch';
  readonly path: string;
  readonly summary: string;
  /** The permission that it takes. With `any`, every member of the shop's staff may. */
  readonly staff?: Permission | 'any';
  readonly params?: Fields<Params>;
  readonly query?: Fields<Query>;
  readonly headers?: Fields<Headers>;
  readonly body?: z.ZodType<Body>;
  readonly status?: 201;
  readonly answer: z.ZodType<Answer>;
  /** Its own refusals. Those that follow from the members above need no listing. */
  readonly problems?: readonly ProblemCode[];
  handle(input: Input<Params, Query, Headers, Body>): Promise<NoInfer<Answer>>;
}

/** Types a handler by its route's schemas. */
export function route<Params, Query, Headers, Body, Answer>(
  definition: Route<Params, Query, Headers, Body, Answer>,
): Route {
  return definition;
}

/** Serves the routes. The permission comes first, so that a stranger learns nothing from a schema. */
export function serve(routes: readonly Route[]): Hono<Env> {
  const app = new Hono<Env>();
  for (const { method, path, staff, params, query, headers, body, status = 200, handle } of routes) {
    app.on(method, path, async (c) => {
      const { scope } = c.var;
      const member = staff && (await scope.get(StaffGuard).demand(staff === 'any' ? undefined : staff));
      const answer = await handle({
        c,
        scope,
        staff: member as StaffMember,
        params: params && parse(params, c.req.param()),
        query: query && parse(query, c.req.query()),
        headers: headers && parse(headers, headersOf(c, Object.keys(headers.shape))),
        body: body && (await parseBody(body, c)),
      });
      return c.json(answer, status);
    });
  }
  return app;
}

function headersOf(c: Context, names: readonly string[]): Record<string, string | undefined> {
  return Object.fromEntries(names.map((name) => [name, c.req.header(name)]));
}
