import { getTRPCErrorFromUnknown, type TRPCError, type TRPCMiddlewareFunction } from '@trpc/server';
import { isObservable } from '@trpc/server/observable';
import type { Key, ScopeKind, ValueOf } from '../../index';
import { RequestScopes } from '../http/request-scopes';
import type { RequestScopeOptions, ScopeIn, ScopeSource } from '../http/types';
import type { Visit } from '../http/visit';
import { forClient, isTrpcError, thrownIn } from './errors';
import { Ending, heldIterable, heldObservable } from './streams';

const OK = 200;

/** What `supply` and `tenant` are told of a call. */
interface Call<Context> {
  readonly ctx: Context;
  readonly path: string;
  readonly type: 'query' | 'mutation' | 'subscription';
}

type Pairs<Keys extends readonly Key[]> = {
  readonly [I in keyof Keys]: readonly [Keys[I], ValueOf<Keys[I]>];
};

/** The options of {@link procedureScope}. */
export interface ProcedureScopeOptions<Context, Keys extends readonly Key[] = readonly Key[]> extends Omit<
  RequestScopeOptions,
  'tenant'
> {
  /** Pairs each supplied key with its value for this call. */
  readonly supply?: (call: Call<Context>) => Pairs<Keys> | PromiseLike<Pairs<Keys>>;
  /** Finds the call's tenant. It is required with tenants, and an error with a container. */
  readonly tenant?: (call: Call<Context>) => string | undefined | PromiseLike<string | undefined>;
}

type Result =
  { readonly ok: true; readonly data: unknown } | { readonly ok: false; readonly error: TRPCError };

/** What tRPC passes to a middleware. */
interface Invocation<Context> extends Call<Context> {
  readonly signal: AbortSignal | undefined;
  next(options: { readonly ctx: object }): Promise<Result>;
}

/**
 * Returns a tRPC middleware that opens a scope for each call, as `ctx.scope`. Put it first in a procedure,
 * since it cannot see a failure in what comes before it.
 *
 * @example
 * ```ts
 * import { initTRPC } from '@trpc/server';
 * import { createContainer, defineModule, defineScope, scoped, within } from 'quoin';
 * import { procedureScope } from 'quoin/trpc';
 *
 * class Cart {}
 * const Call = defineScope('call');
 * const container = createContainer({ modules: [defineModule('calls', [within(Call, [scoped(Cart)])])] });
 *
 * const t = initTRPC.create();
 * const procedure = t.procedure.use(procedureScope(container, Call));
 * export const router = t.router({ cart: procedure.query(({ ctx }) => ctx.scope.get(Cart)) });
 * ```
 */
export function procedureScope<
  Provides,
  Kind extends ScopeKind,
  Context,
  Meta,
  Overrides,
  Input,
  const Keys extends readonly Key[] = [],
>(
  source: ScopeSource<Provides>,
  kind: Kind,
  options?: ProcedureScopeOptions<ContextIn<Context, Overrides>, Keys>,
): TRPCMiddlewareFunction<
  Context,
  Meta,
  Overrides,
  {
    /** The call's scope. */
    scope: ScopeIn<Provides, Kind>;
  },
  Input
>;
export function procedureScope(
  source: ScopeSource,
  kind: ScopeKind,
  options: ProcedureScopeOptions<never> = {},
): unknown {
  const rethrow = (thrown: unknown): boolean => isTrpcError(thrown) || !!options.rethrow?.(thrown);
  const scopes = new RequestScopes<Call<never>>(source, kind, undefined, { ...options, rethrow });
  const { around, supply } = options;

  const serve = async (call: Invocation<never>, visit: Visit): Promise<Result> => {
    const { scope } = visit;
    const enter = <T>(step: () => T): T => (around ? around(scope, step) : step());
    let result: Result | undefined;
    try {
      if (supply) for (const [key, value] of await supply(call)) scope.supply(key, value);
      result = await enter(() => call.next({ ctx: { scope } }));
      if (!result.ok) throw thrownIn(result.error);
      const { data } = result;
      if (isAsyncIterable(data))
        return { ...result, data: heldIterable(data, new Ending(visit, call.signal), enter) };
      if (call.type === 'subscription' && isObservable(data))
        return { ...result, data: heldObservable(data, new Ending(visit, call.signal), enter) };
      if (visit.due) await visit.finishWith(OK);
    } catch (error) {
      const thrown = forClient(visit.fail(error));
      // tRPC's own error may carry more, such as the shape that a procedure's formatter gave it.
      if (result?.ok !== false || thrown !== error)
        result = { ...result, ok: false, error: getTRPCErrorFromUnknown(thrown) };
    }
    visit.release(OK);
    // A serverless platform may freeze the process once the call has been answered.
    await visit.closed();
    if (!result.ok) throw result.error;
    return result;
  };

  return async (call: Invocation<never>): Promise<Result> => {
    let visit: Visit;
    try {
      visit = scopes.tenants ? await scopes.openForTenant(call) : scopes.open(call);
    } catch (error) {
      throw forClient(error);
    }
    return serve(call, visit);
  };
}

/** The `ctx` of a middleware, after those before it. */
type ContextIn<Context, Overrides> = Parameters<
  TRPCMiddlewareFunction<Context, unknown, Overrides, unknown, unknown>
>[0]['ctx'];

const isAsyncIterable = (data: unknown): data is AsyncIterable<unknown> =>
  typeof data === 'object' && data !== null && Symbol.asyncIterator in data;
