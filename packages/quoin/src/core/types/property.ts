/** The part of the Standard Schema interface that Quoin uses. Zod, Valibot and ArkType schemas have it. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T } | undefined;
  };
}

/**
 * Turns a property's raw value into a `T`, or throws. It is a function, or a Standard Schema such as Zod's.
 * Its own error is never shown, since that may quote a secret.
 */
export type Parser<T> =
  | StandardSchema<T>
  | (((raw: string) => T) & {
      /** What a good value looks like, for the error message: for example, `an absolute URL`. */
      readonly expected?: string;
    });

/**
 * How to read a property.
 *
 * @inline
 */
export interface PropertyOptions {
  /** The value when the property is absent. It is not parsed. */
  readonly default?: unknown;
  /** Checks and converts the value. Without it, the value arrives as it was given. */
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
