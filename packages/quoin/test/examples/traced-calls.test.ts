import { trace } from '@opentelemetry/api';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { createContainer, defineModule, single } from 'quoin';
import { tracedCalls } from 'quoin/otel';
import { expect, test } from 'vitest';

class Orders {
  async place(_book: string) {}
}
const orders = defineModule('orders', [single(Orders)]);

test("a call has a span of the global provider's tracer", async () => {
  const exporter = new InMemorySpanExporter();
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  // #region calls
  const app = createContainer({
    modules: [orders, tracedCalls({ where: ({ module }) => module === 'orders' })],
  });
  await app.get(Orders).place('emma');
  // #endregion
  expect(exporter.getFinishedSpans().map(({ name }) => name)).toEqual(['Orders.place']);
});
