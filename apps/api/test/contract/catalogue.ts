import { get } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, it, vi } from 'vitest';
import { shopper } from '../support/shopper';
import type { Api } from '../support/start-api.cjs';

const jekyll = 'dr-jekyll-and-mr-hyde';

export function catalogueTests(api: Api) {
  const us = shopper(api);
  const ids = async (query: string) => (await us.get(`/books?${query}`)).items.map((book: any) => book.id);

  it('listens on loopback, and lists its shops whatever the request selects', async () => {
    expect(api.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    const { items } = await shopper(api, 'gone').get('/shops');
    expect(items.map((shop: any) => `${shop.id} ${shop.currency}`)).toEqual(['de EUR', 'uk GBP', 'us USD']);
  });

  it.each([
    [{ Host: 'localhost:3000' }, { id: 'us' }],
    [{ Host: '192.0.2.7:3000' }, { id: 'us' }],
    [{ Host: 'DE.localhost:3000' }, { id: 'de' }],
    [{ Host: 'de.localhost', 'X-Tenant-Id': 'uk' }, { id: 'uk' }],
    [{ Host: 'fr.localhost' }, { status: 404, code: 'unknown-shop' }],
    [{ 'X-Tenant-Id': '' }, { status: 400, code: 'invalid-shop' }],
    [{ 'X-Tenant-Id': 'de, uk' }, { status: 400, code: 'invalid-shop' }],
  ])('answers the headers %o with %o', async (headers, expected) => {
    const response: any = await new Promise((resolve) => get(`${api.url}/api/shop`, { headers }, resolve));
    expect(await json(response)).toMatchObject(expected);
  });

  it('sells one title at each shop’s own price, and lets no cache mix them up', async () => {
    const [here, there] = await Promise.all(
      [us, shopper(api, 'de')].map(({ send }) => send('/books/frankenstein')),
    );
    expect(here.body).toMatchObject({ title: 'Frankenstein', year: 1818, priceCents: 899, currency: 'USD' });
    expect(there.body).toMatchObject({ title: 'Frankenstein', priceCents: 850, currency: 'EUR' });
    expect(here.headers.get('Cache-Control')).toBe('no-store');
  });

  it('pages through all 60 titles, each once', async () => {
    const seen = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await us.get(`/books?q=&limit=20&cursor=${cursor}`);
      expect(page.items).toHaveLength(20);
      seen.push(...page.items.map((book: any) => book.id));
      cursor = page.nextCursor;
    }
    expect(new Set(seen).size).toBe(60);
    expect(seen).toEqual(await ids('limit=100'));
  });

  it.each([
    ['BRONTE', ['jane-eyre', 'wuthering-heights']],
    ['  brontë   emily ', ['wuthering-heights']],
    ['misérables'.normalize('NFD'), ['les-miserables']],
    ['capek', ['rur']],
    ['doll’s', ['a-dolls-house']],
    ['H.G. Wells', ['the-time-machine', 'the-war-of-the-worlds']],
    ['hg wells', ['the-time-machine', 'the-war-of-the-worlds']],
    ['Dr. Jekyll', [jekyll]],
    ['jekyll & hyde', [jekyll]],
    ['dolls house', ['a-dolls-house']],
    ['Shelley, Mary', ['frankenstein']],
    ['"dracula"', ['dracula']],
    ['rur', ['rur']],
    ['R.U.R.', ['rur']],
    ['Moby–Dick', ['moby-dick']],
    ['oz', ['the-wonderful-wizard-of-oz']],
    ['?!', []],
    ['%', []],
    ["o' \\ _", []],
  ])('searches for "%s"', async (q, expected) => {
    expect(await ids(`q=${encodeURIComponent(q)}`)).toEqual(expected);
  });

  it.each([
    ['Frankenstein by Mary Shelley', 'frankenstein'],
    ['the dolls house', 'a-dolls-house'],
    ['mobydick', 'moby-dick'],
    ['Lefanu', 'carmilla'],
    ['frankenstien', 'frankenstein'],
    ['drakula', 'dracula'],
    ['thetimemachine', 'the-time-machine'],
    ['xylophone', undefined],
  ])('has no book with all the words of "%s", and offers %s first', async (q, id) => {
    const { items, nearest } = await us.get(`/books?q=${encodeURIComponent(q)}`);
    expect([items, nearest?.[0].id]).toEqual([[], id]);
  });

  it('offers near titles only when nothing is found, and within the genre', async () => {
    expect(await us.get('/books?q=moby')).not.toHaveProperty('nearest');
    expect(await us.get('/books?q=mobydick&genre=poetry')).toEqual({ items: [], nextCursor: null });
  });

  it('compresses a list for a client that takes gzip', async () => {
    expect((await us.send('/books')).headers.get('Content-Encoding')).toBe('gzip');
  });

  it('filters by genre', async () => {
    expect(await ids('genre=gothic&q=wilde')).toEqual(['the-picture-of-dorian-gray']);
  });

  it('lays out a home screen whose every source has books', async () => {
    const { sections } = await us.get('/layout');
    expect(new Set(sections.map((section: any) => section.type))).toEqual(
      new Set(['banner', 'shelf', 'list']),
    );
    for (const { source } of sections) expect(await ids(`${new URLSearchParams(source)}`)).not.toEqual([]);
  });

  it('allows calls from another origin', async () => {
    const { headers } = await fetch(`${api.url}/api/orders`, {
      method: 'OPTIONS',
      headers: { Origin: 'http://app.test', 'Access-Control-Request-Headers': 'x-tenant-id' },
    });
    expect(headers.get('Access-Control-Allow-Origin')).toBe('*');
    expect(headers.get('Access-Control-Allow-Headers')).toBe('x-tenant-id');
  });

  it('logs each request with its tenant, and without the secret in its path', async () => {
    await shopper(api, 'uk').get('/coupons/HUSH');
    const line = expect.objectContaining({ tenant: 'uk', route: '/api/coupons/:code', status: 404 });
    await vi.waitFor(() => expect(api.logs).toContainEqual(line), 10_000);
    expect(JSON.stringify(api.logs)).not.toContain('HUSH');
  });
}
