import { expect, test } from 'vitest';
import { formatMoney } from '../src/money';

test('cents are written in the currency and the manner of the shop', () => {
  expect(formatMoney({ cents: 123405, currency: 'USD' }, 'en-US')).toBe('$1,234.05');
  expect(formatMoney({ cents: 123405, currency: 'EUR' }, 'de-DE')).toBe('1.234,05\u00a0€');
});
