export { tracedCalls, type TracedCallsOptions } from './traced-calls';
export { tracing, type TracingOptions } from './tracing';
