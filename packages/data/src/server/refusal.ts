/** A request that the shop turns down for a reason that the caller can act on. Nothing was stored. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  /** Stable, for programs; the message is for people. */
  readonly code: RefusalCode;
  /** The `field` at fault, if there is one, and any facts that help to correct it. */
  readonly details: { readonly field?: string; readonly [fact: string]: unknown };

  constructor(code: RefusalCode, message: string, details: Refusal['details'] = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

/** The reasons for a {@link Refusal}. */
export type RefusalCode =
  | 'invalid-request'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'out-of-stock'
  | 'price-changed'
  | 'stock-changed'
  | 'book-changed'
  | 'title-shared'
  | 'order-closed'
  | 'book-exists'
  | 'coupon-exists'
  | 'too-large'
  | 'unsupported-media-type'
  | 'unknown-book'
  | 'coupon-refused'
  | 'idempotency-key-reused'
  | 'too-many-orders';
