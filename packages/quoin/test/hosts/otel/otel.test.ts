import { context, SpanStatusCode } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { afterEach, expect, test, vi } from 'vitest';
import {
  createContainer,
  defineModule,
  defineScope,
  factory,
  scoped,
  service,
  singleAsync,
  startApp,
  startupTask,
  token,
  within,
} from '../../../src/index';
import { tracing, type TracingOptions } from '../../../src/hosts/otel/index';

const Db = token('Db').of<string>();
const Broken = token('Broken').of<string>();
const Request = defineScope('request');
class Handler {}

const module = defineModule('api', [
  singleAsync(Db, [], () => new Promise((resolve) => setTimeout(resolve, 250, 'db'))),
  factory(Broken, [], (): string => {
    throw new Error('broken');
  }),
  within(Request, [scoped(Handler).onClose(() => undefined)]),
]);

context.setGlobalContextManager(new AsyncLocalStorageContextManager());
afterEach(() => void vi.useRealTimers());

function setUp(options?: TracingOptions) {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer(
    'test',
  );
  const app = createContainer({ modules: [module], extensions: [tracing({ tracer, ...options })] });
  return { app, tracer, spans: () => exporter.getFinishedSpans() };
}

test('a build is a span with its definition and duration, under the span that asked for it', async () => {
  vi.useFakeTimers({ now: 1_800_000_000_000 });
  const { app, tracer, spans } = setUp();
  const boot = tracer.startActiveSpan('boot', (span) => app.start().then(() => span));
  await vi.advanceTimersByTimeAsync(250);

  const [build] = spans();
  expect(build).toMatchObject({
    name: 'build Db',
    startTime: [1_800_000_000, 0],
    duration: [0, 250_000_000],
  });
  expect(build!.attributes).toEqual({ 'quoin.key': 'Db', 'quoin.module': 'api', 'quoin.lifetime': 'single' });
  expect(build!.parentSpanContext?.spanId).toBe((await boot).spanContext().spanId);
});

test('a failure is an error span with its exception', () => {
  const { app, spans } = setUp();
  expect(() => app.get(Broken)).toThrow('broken');
  expect(spans()).toMatchObject([
    { status: { code: SpanStatusCode.ERROR }, events: [{ attributes: { 'exception.message': 'broken' } }] },
  ]);
});

test("a scope's span holds its builds and closes, and not its id", async () => {
  const { app, spans } = setUp();
  const scope = app.createScope(Request, { id: 'secret' });
  scope.get(Handler);
  await scope.close();

  const id = spans()[2]!.spanContext().spanId;
  expect(spans().map((span) => [span.name, span.parentSpanContext?.spanId])).toEqual([
    ['build Handler', id],
    ['close Handler', id],
    ['scope request', undefined],
  ]);
  expect(JSON.stringify(spans().map((span) => span.attributes))).not.toContain('secret');
});

test('spans can be filtered, and those of scopes turned off', async () => {
  const { app, spans } = setUp({ scopes: false, filter: ({ type }) => type === 'closed' });
  app.createScope(Request).get(Handler);
  await app.close();
  expect(spans().map((span) => span.name)).toEqual(['close Handler']);
});

test('tasks and services are spans of their real length', async () => {
  vi.useFakeTimers();
  const { tracer, spans } = setUp();
  const wait = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
  const steps = defineModule('steps', [
    startupTask('migrate', [], () => wait(1500)),
    service('http', [], () => wait(50).then(() => () => Promise.reject(new Error('stuck')))),
  ]);
  const extensions = [tracing({ tracer, filter: () => false })];
  const ended = startApp(createContainer({ modules: [steps], extensions })).then((app) => app.stop());
  await Promise.all([ended.catch(() => {}), vi.runAllTimersAsync()]);
  expect(spans().map(({ name, duration, status }) => [name, duration, status.code])).toEqual([
    ['task migrate', [1, 500_000_000], SpanStatusCode.UNSET],
    ['start http', [0, 50_000_000], SpanStatusCode.UNSET],
    ['stop http', [0, 0], SpanStatusCode.ERROR],
  ]);
});
