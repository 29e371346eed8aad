import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { offer } from '../launch';
import { assessBasket } from '../../src/pricing/assess-basket';
import type { Offer, OfferRule } from '../../src/pricing/offer';

const now = Date.parse('2030-06-01T00:00:00Z');
const basket = (...prices: number[]) => prices.map((unitPriceCents) => ({ quantity: 1, unitPriceCents }));
const tenPercent = { type: 'percentage', percent: 10 } as const;
const threeForTwo = offer({ type: 'three-for-two' });

test('free books come off first, then percentages, then fixed amounts', () => {
  const offers = [offer({ type: 'fixed', amountCents: 500 }), offer(tenPercent), threeForTwo];
  const { applied, totalCents } = assessBasket(basket(1000, 700, 995), offers, now);
  expect(applied.map(({ amountCents }) => amountCents)).toEqual([700, 200, 500]);
  expect(totalCents).toBe(1295);
});

test.each([
  [{ startsAt: '2030-06-01T00:00:00.001Z' }, 'not-started'],
  [{ startsAt: '2030-06-01T00:00:00Z' }, undefined],
  [{ endsAt: '2030-06-01T00:00:00Z' }, 'expired'],
  [{ endsAt: '2030-06-01T00:00:00.001Z' }, undefined],
  [{ usesLeft: 0 }, 'used-up'],
  [{ usesLeft: 1 }, undefined],
  [{ minSpendCents: 1001 }, 'below-minimum'],
  [{ minSpendCents: 1000 }, undefined],
])('an offer with %o is refused as: %s', (limits, reason) => {
  const { refused, totalCents } = assessBasket(basket(1000), [offer(tenPercent, limits)], now);
  expect([refused[0]?.reason, totalCents]).toEqual([reason, reason ? 1000 : 900]);
});

test('a coupon is not spent on the free book that a promotion gives anyway', () => {
  const coupon = offer(threeForTwo.rule, { id: 'a', code: 'THREE' });
  const { refused, totalCents } = assessBasket(basket(500, 500, 500), [coupon, threeForTwo], now);
  expect([refused, totalCents]).toEqual([[{ offer: coupon, reason: 'no-saving' }], 1000]);
});

describe('for any basket and offers', () => {
  const lines = fc.array(
    fc.record({ quantity: fc.integer({ min: 1, max: 99 }), unitPriceCents: fc.nat(5000) }),
    { maxLength: 6 },
  );
  const rule = fc.oneof(
    fc.record({ type: fc.constant('percentage'), percent: fc.double({ min: 0, max: 100, noNaN: true }) }),
    fc.record({ type: fc.constant('percentage'), percent: fc.integer({ min: 1, max: 100 }) }),
    fc.record({ type: fc.constant('fixed'), amountCents: fc.nat(200_000) }),
    fc.constant(threeForTwo.rule),
  ) as fc.Arbitrary<OfferRule>;
  const limits = fc.record({
    code: fc.option(fc.constant('CODE')),
    minSpendCents: fc.nat(50_000),
    usesLeft: fc.option(fc.nat(3)),
  });
  const offers: fc.Arbitrary<Offer[]> = fc
    .array(fc.tuple(rule, limits), { maxLength: 5 })
    .map((drawn) => drawn.map(([rule, rest], index) => offer(rule, { ...rest, id: String(index) })));
  const check = (property: fc.IProperty<any>) => fc.assert(property, { seed: 1818, numRuns: 2000 });
  const sum = (amounts: number[]) => amounts.reduce((a, b) => a + b, 0);

  test('the total is whole cents, and never negative', () => {
    check(
      fc.property(lines, offers, (lines, offers) => {
        const { totalCents } = assessBasket(lines, offers, now);
        expect(Number.isInteger(totalCents) && totalCents >= 0).toBe(true);
      }),
    );
  });

  test('the discounts and the total add up to the books, to the cent, and every offer is accounted for', () => {
    check(
      fc.property(lines, offers, (lines, offers) => {
        const { applied, refused, totalCents } = assessBasket(lines, offers, now);
        const amounts = applied.map(({ amountCents }) => amountCents);
        expect(amounts.every((amount) => Number.isInteger(amount) && amount > 0)).toBe(true);
        expect(sum(amounts) + totalCents).toBe(sum(lines.map((line) => line.quantity * line.unitPriceCents)));
        expect(applied.length + refused.length).toBe(offers.length);
      }),
    );
  });

  test('the order of lines and of offers changes nothing, so client and server agree', () => {
    check(
      fc.property(lines, offers, (lines, offers) => {
        expect(assessBasket([...lines].reverse(), [...offers].reverse(), now)).toEqual(
          assessBasket(lines, offers, now),
        );
      }),
    );
  });

  test('three for two gives away every third copy, counting from the dearest', () => {
    check(
      fc.property(lines, (lines) => {
        const copies = lines
          .flatMap((line) => Array<number>(line.quantity).fill(line.unitPriceCents))
          .sort((a, b) => b - a);
        expect(assessBasket(lines, [threeForTwo], now).totalCents).toBe(
          sum(copies.filter((_, index) => index % 3 !== 2)),
        );
      }),
    );
  });
});
