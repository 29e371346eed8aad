/** A request that failed. Its message is a sentence fit to show. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  /** The API's whole answer, which for some codes has more facts. */
  readonly problem: unknown;

  constructor(
    /** The API's problem code, or `unreachable` or `bad-response`. */
    readonly code: string,
    message: string,
    /** True when the API turned the request down and stored nothing; otherwise its fate is unknown. */
    readonly refused: boolean,
    /** A message for each field at fault. */
    readonly fields: readonly { readonly field: string; readonly message: string }[] = [],
    options?: { cause?: unknown; problem?: unknown },
  ) {
    super(message, options);
    this.problem = options?.problem;
  }
}

/** The error, if a request caused it. Anything else is a fault in the program, and is thrown on. */
export function asApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  throw error;
}
