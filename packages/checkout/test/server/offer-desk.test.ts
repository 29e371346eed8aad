import { expect, it } from 'vitest';
import { OfferDesk } from '../../src/server/offer-desk';

it('tells buyers only of the promotions that run now', async () => {
  const [past, future] = ['2001-01-01T00:00:00Z', '2999-01-01T00:00:00Z'];
  const stored = [
    { id: 'always', startsAt: null, endsAt: null },
    { id: 'running', startsAt: past, endsAt: future },
    { id: 'over', startsAt: null, endsAt: past },
    { id: 'planned', startsAt: future, endsAt: null },
  ];
  const desk = new OfferDesk({ promotions: async () => stored } as never);
  expect((await desk.promotions()).map(({ id }) => id)).toEqual(['always', 'running']);
});
