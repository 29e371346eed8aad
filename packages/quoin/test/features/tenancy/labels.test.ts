import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { tenantKey, tenantLogger } from '../../../src/features/tenancy/index';

it('makes cache keys from which the tenant and every part can be read back', () => {
  const part = fc.string({ unit: fc.constantFrom(':', '%', '3A', '25', 'a') });
  fc.assert(
    fc.property(fc.constantFrom('a', 'a-b'), fc.array(part), (id, parts) => {
      expect(
        tenantKey(id, ...parts)
          .split(':')
          .map(decodeURIComponent),
      ).toEqual([id, ...parts]);
    }),
    { seed: 5 },
  );
});

it('makes no cache key without a tenant', () => {
  expect(() => tenantKey(undefined as never, 'books')).toThrow(
    expect.objectContaining({ code: 'TENANT_MISSING' }),
  );
});

it('starts each log line with the tenant', () => {
  const logger = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  tenantLogger('de', logger).warn('low stock', { left: 1 });
  expect(logger.warn).toHaveBeenCalledExactlyOnceWith('[de] low stock', { left: 1 });
});
