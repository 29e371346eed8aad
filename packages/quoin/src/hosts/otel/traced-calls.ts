import { SpanStatusCode, trace, type Span, type Tracer } from '@opentelemetry/api';
import { defineModule, intercept, type Intercepted, type Module } from '../../index';
import { aroundCalls } from './around-calls';

/** What `tracedCalls` takes. */
export interface TracedCallsOptions {
  /** The tracer to use. The default is the global provider's tracer named `quoin`. */
  readonly tracer?: Tracer;
  /** Chooses the definitions whose instances are traced. By default, all of them are. */
  readonly where?: (about: Intercepted) => boolean;
}

function endFailed(span: Span, error: unknown): void {
  span.recordException(error instanceof Error ? error : String(error));
  span.setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}

/** Ends `span` when `call` has ended, and passes on what it returns or throws. */
function within(span: Span, call: () => unknown): unknown {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    endFailed(span, error);
    throw error;
  }
  // Any other thenable may be a query builder, which calling `then` would run.
  if (!(result instanceof Promise) || result.then !== Promise.prototype.then) {
    span.end();
    return result;
  }
  const watched = result.then(
    (value: unknown) => (span.end(), value),
    (error: unknown) => {
      endFailed(span, error);
      throw error;
    },
  );
  // The caller gets the promise that is not yet handled, so a rejection that nobody awaits is still reported.
  return Object.assign(watched, Object.fromEntries(Object.entries(result)));
}

/**
 * Returns a module that makes a span, such as `Orders.place`, for each call of a method of the instances that
 * `where` chooses.
 *
 * @example
 * ```ts
 * import { createContainer, defineModule, single } from 'quoin';
 * import { tracedCalls } from 'quoin/otel';
 *
 * class Orders {
 *   place() {}
 * }
 * const shop = defineModule('shop', [single(Orders)]);
 *
 * createContainer({ modules: [shop, tracedCalls({ where: ({ module }) => module === 'shop' })] });
 * ```
 */
export function tracedCalls({ tracer = trace.getTracer('quoin'), where }: TracedCallsOptions = {}): Module<
  never,
  never
> {
  const traced = (instance: unknown, { name, module, lifetime }: Intercepted): unknown => {
    const attributes = { 'quoin.key': name, 'quoin.module': module, 'quoin.lifetime': lifetime };
    return aroundCalls(instance, (method, call) =>
      tracer.startActiveSpan(method ? `${name}.${method}` : name, { attributes }, (span) =>
        within(span, call),
      ),
    );
  };
  return defineModule('quoin/otel', [intercept([], traced, { where })]);
}
