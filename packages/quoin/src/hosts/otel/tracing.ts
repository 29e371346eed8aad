import { context, SpanStatusCode, trace, type Span, type Tracer } from '@opentelemetry/api';
import type { Extension, InstanceEvent, Scope, StepEvent } from '../../index';

/** What `tracing` takes. */
export interface TracingOptions {
  /** The tracer to use. The default is the global provider's tracer named `quoin`. */
  readonly tracer?: Tracer;
  /** Chooses the instances that get a span. By default, all of them do. */
  readonly filter?: (event: InstanceEvent) => boolean;
  /** Whether each scope gets a span from opening to closing. On by default. */
  readonly scopes?: boolean;
}

function recordInstance(tracer: Tracer, event: InstanceEvent, scopeSpan: Span | undefined): void {
  const active = context.active();
  // The span under way says who asked, so it is the better parent.
  const parent = scopeSpan && !trace.getSpan(active) ? trace.setSpan(active, scopeSpan) : active;
  const attributes = {
    'quoin.key': event.name,
    'quoin.module': event.module,
    'quoin.lifetime': event.lifetime,
    'quoin.scope': (event.scope as Partial<Scope>).kind?.name,
  };
  const name = `${event.type === 'closed' ? 'close' : 'build'} ${event.name}`;
  end(tracer.startSpan(name, { startTime: event.startedAt, attributes }, parent), event);
}

const STEPS: Record<StepEvent['type'], string> = { task: 'task', service: 'start', 'service-stop': 'stop' };

function end(span: Span, event: InstanceEvent | StepEvent): void {
  const endedAt = event.startedAt + event.duration;
  if ('error' in event) {
    span.recordException(event.error instanceof Error ? event.error : String(event.error), endedAt);
    span.setStatus({ code: SpanStatusCode.ERROR });
  }
  span.end(endedAt);
}

/** An extension that records building, closing, start-up tasks, services and the life of each scope as OpenTelemetry spans. */
export function tracing({
  tracer = trace.getTracer('quoin'),
  filter,
  scopes = true,
}: TracingOptions = {}): Extension {
  const scopeSpans = new WeakMap<object, Span>();
  return {
    id: 'quoin/otel',
    onStep(step): void {
      end(tracer.startSpan(`${STEPS[step.type]} ${step.name}`, { startTime: step.startedAt }), step);
    },
    onEvent(event): void {
      if ('key' in event) {
        if (filter?.(event) ?? true) recordInstance(tracer, event, scopeSpans.get(event.scope));
      } else if (event.type === 'scope-closed') {
        scopeSpans.get(event.scope)?.end();
      } else if (scopes) {
        // A scope's id is left out: it is often a session's, and so a secret.
        const { name } = event.scope.kind;
        scopeSpans.set(
          event.scope,
          tracer.startSpan(`scope ${name}`, { attributes: { 'quoin.scope': name } }),
        );
      }
    },
  };
}
