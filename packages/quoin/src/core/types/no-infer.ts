/**
 * `T`, in a place that `tsc` infers nothing from. TypeScript has its own only from 5.4, and before that the
 * name would be `any`, which turns checks off in silence.
 */
export type NoInfer<T> = [T][T extends unknown ? 0 : never];
