import { beforeAll, expect, it, vi } from 'vitest';
import { shopper, tally, times } from '../support/shopper';
import type { Api } from '../support/start-api.cjs';

export function staffTests(api: Api) {
  const [us, de] = [shopper(api), shopper(api, 'de')];
  let token: string;
  beforeAll(async () => void (token = await api.staffToken('de')));
  const publish = (sections: object[]) =>
    de.send('/staff/layout', {
      method: 'PUT',
      headers: { Authorization: `Bearer ${token}` },
      body: { version: 1, sections },
    });

  it('creates a coupon in the token’s shop alone, once, and logs who did', async () => {
    const created = await de.addCoupon(token, {
      code: 'spring',
      endsAt: '2999-01-01T01:00:00+01:00',
      maxUses: 5,
    });
    expect(created.body).toMatchObject({ code: 'SPRING', endsAt: '2999-01-01T00:00:00.000Z', usesLeft: 5 });
    expect(await de.get('/coupons/Spring')).toEqual(created.body);
    expect((await us.send('/coupons/SPRING')).status).toBe(404);
    expect((await de.addCoupon(token, { code: 'SPRING' })).body.code).toBe('coupon-exists');
    const line = expect.objectContaining({ msg: 'coupon created', tenant: 'de', staff: 'test' });
    await vi.waitFor(() => expect(api.logs).toContainEqual(line), 10_000);
  });

  it('refuses no token, a bad token and the token of another shop', async () => {
    const coupon = { code: 'NEVER' };
    const answers = [
      await de.addCoupon('', coupon),
      await de.addCoupon('x', coupon),
      await us.addCoupon(token, coupon),
    ];
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 403]);
    expect((await de.send('/staff/layout', { method: 'PUT', body: {} })).status).toBe(401);
    expect(tally([await de.send('/coupons/NEVER'), await us.send('/coupons/NEVER')])).toEqual({ 404: 2 });
  });

  it('lets a coupon be used only as often as it says', async () => {
    await de.addCoupon(token, { code: 'TWICE', maxUses: 2 });
    const books = ['heidi', 'hamlet', 'faust', 'walden', 'kokoro', 'rur'];
    const answers = await times(6, (n) => de.order({ [books[n]!]: 1 }, { couponCode: 'TWICE' }));
    expect(tally(answers)).toEqual({ 201: 2, 422: 4 });
    expect((await de.get('/coupons/TWICE')).usesLeft).toBe(0);
  });

  it.each([
    ['expired', { endsAt: '2001-01-01T00:00:00Z' }],
    ['not-started', { startsAt: '2999-01-01T00:00:00Z' }],
  ])('refuses a coupon that is %s', async (reason, dates) => {
    await de.addCoupon(token, { code: reason, ...dates });
    expect((await de.order({ germinal: 1 }, { couponCode: reason })).body.reason).toBe(reason);
  });

  it.each([
    ['rule.percent', { rule: { type: 'percentage', percent: 101 } }],
    ['maxuses', { maxuses: 1 }],
    ['startsAt', { startsAt: '0000-01-01T00:00:00Z' }],
    ['endsAt', { startsAt: '2030-01-01T00:00:00Z', endsAt: '2029-01-01T00:00:00Z' }],
  ])('names %s in a bad coupon', async (field, coupon) => {
    const { body } = await de.addCoupon(token, { code: 'BAD', ...coupon });
    expect(body).toMatchObject({ status: 400, errors: [{ field }] });
  });

  it('replaces one shop’s layout, with types of section that it does not know too', async () => {
    const standard = await us.get('/layout');
    for (const type of ['shelf', 'carousel']) {
      const sections = [{ id: 'verse', type, title: 'Verse', source: { genre: 'poetry' } }];
      expect((await publish(sections)).status).toBe(200);
      expect(await de.get('/layout')).toEqual({ version: 1, sections });
    }
    expect(await us.get('/layout')).toEqual(standard);
  });

  it.each([
    ['shelff', 'shelf'],
    ['baner', 'banner'],
    ['lsit', 'list'],
    ['Shelf', 'shelf'],
    ['bannor', 'banner'],
  ])('refuses the type "%s", and suggests "%s"', async (type, meant) => {
    const { body } = await publish([{ id: 'a', type, title: 'A', source: {} }]);
    expect(body.errors).toEqual([
      { field: 'sections.0.type', message: expect.stringContaining(`"${meant}"?`) },
    ]);
  });

  it('refuses a layout that has an id twice', async () => {
    const section = { id: 'a', type: 'list', title: 'A', source: {} };
    expect((await publish([section, section])).body.errors).toMatchObject([{ field: 'sections.1.id' }]);
  });
}
