/** The most copies of one book, and the most different books, that an order may have. */
export const orderLimits = { quantity: 99, lines: 100 } as const;

/** Who collects an order. */
export interface Customer {
  readonly name: string;
  readonly email: string;
}

/** What a buyer asks for. The server sets the prices. */
export interface OrderRequest {
  readonly items: readonly { readonly bookId: string; readonly quantity: number }[];
  readonly customer: Customer;
  readonly couponCode?: string;
  /** The total that the buyer was shown. The order is refused if it would come to any other. */
  readonly expectedTotalCents?: number;
}

/** A book in an order, at the price that it had then. */
export interface OrderLine {
  readonly bookId: string;
  readonly title: string;
  readonly quantity: number;
  readonly unitPriceCents: number;
}

/** What one offer took off. A promotion has no code. */
export interface Discount {
  readonly label: string;
  readonly code: string | null;
  readonly amountCents: number;
}

/** Where an order stands. `cancelled` and `expired` are final; staff can undo `collected`. */
export type OrderStatus = 'placed' | 'collected' | 'cancelled' | 'expired';

/** An order that the shop has accepted. It is paid on collection. */
export interface Order {
  readonly id: string;
  readonly placedAt: string;
  readonly customer: Customer;
  readonly currency: string;
  readonly lines: readonly OrderLine[];
  readonly subtotalCents: number;
  readonly discounts: readonly Discount[];
  readonly totalCents: number;
  /** Absent means `placed`. */
  readonly status?: OrderStatus;
  /** When it expires unless it has been collected, in ISO 8601. Absent if it never does. */
  readonly collectBy?: string;
}

/** The sums at the foot of a cart or an order. */
export type Totals = Pick<Order, 'subtotalCents' | 'discounts' | 'totalCents'>;

/** What a request would cost now, as the server says when that is not what the buyer expected. */
export type Quote = Totals & Pick<Order, 'lines'>;
