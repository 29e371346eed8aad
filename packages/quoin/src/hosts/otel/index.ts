/**
 * Sends what a container does to OpenTelemetry, as spans.
 *
 * @module
 */
export { tracedCalls, type TracedCallsOptions } from './traced-calls';
export { tracing, type TracingOptions } from './tracing';
