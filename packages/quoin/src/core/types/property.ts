/** The part of the Standard Schema interface that Quoin uses. Zod, Valibot and ArkType schemas have it. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T } | undefined;
  };
}

/**
 * Turns a property's raw value into a `T`, or throws. What it throws is never shown, as that may quote a
 * secret; a function may say what it `expected` instead.
 */
export type Parser<T> = StandardSchema<T> | (((raw: string) => T) & { readonly expected?: string });

export interface PropertyOptions {
  readonly default?: unknown;
  readonly parse?: Parser<unknown>;
}

/** What a parser gives. */
type Parsed<P> = P extends StandardSchema<infer T> ? T : P extends (raw: string) => infer T ? T : never;

/** The type of a property: its parser's or its default's, and otherwise text. */
export type PropertyValue<Options> = Options extends { readonly parse: infer P }
  ? Parsed<P> | (Options extends { readonly default: infer Default } ? Default : never)
  : Options extends { readonly default: infer Default }
    ? Default extends null | undefined
      ? Default | string
      : Default
    : string;
