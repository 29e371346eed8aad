import { describe, expect, it } from 'vitest';
import {
  firstOf,
  fixedTenant,
  fromClaim,
  fromCookie,
  fromHeader,
  fromHost,
  fromPath,
  fromSubdomain,
  type TenantRequest,
} from '../../../src/features/tenancy/index';

function request({ host, path = '/', ...headers }: Record<string, string | undefined>): TenantRequest {
  return { host, path, raw: undefined, header: (name) => headers[name.toLowerCase()] };
}

it.each([
  ['shop.com.br', 'a.shop.com.br', 'a'],
  ['shop.com.br', 'shop.com.br', undefined],
  ['shop.example', 'A.Shop.Example:8443', 'a'],
  ['shop.example', 'a.shop.example.', 'a'],
  ['shop.example', 'a.shop.example.:8443', 'a'],
  ['.Shop.Example:80', 'a.shop.example', 'a'],
  ['shop.example', 'shop.example.', undefined],
  ['shop.example', 'a.myshop.example', undefined],
  ['shop.example', 'a.shop.example.other.test', undefined],
  ['shop.example', 'www.shop.example', undefined],
  ['shop.example', '[::1]:3000', undefined],
  ['shop.example', undefined, undefined],
  ['localhost', 'de.localhost:3000', 'de'],
])('under the base domain %s, the host %s names %s', (base, host, id) => {
  expect(fromSubdomain(base, { ignore: ['www'] })(request({ host }))).toBe(id);
});

it('finds a whole host in a table or through a look-up', async () => {
  const table = fromHost({ 'Books.example': 'de' });
  expect(table(request({ host: 'books.EXAMPLE.:443' }))).toBe('de');
  expect(table(request({ host: 'constructor' }))).toBeUndefined();
  expect(await fromHost(async (host) => host.replace('.', '-'))(request({ host: 'A.test:1' }))).toBe(
    'a-test',
  );
});

it.each([
  ['shop=de', 'de'],
  ['myshop=uk; shop="de";x=1', 'de'],
  ['other=shop=uk', undefined],
  [undefined, undefined],
])('in the cookies %s finds %s', (cookie, id) => {
  expect(fromCookie('shop')(request({ cookie }))).toBe(id);
});

it.each([
  ['/shops', '/shops/de/books', 'de'],
  ['shops/', '/shops/de', 'de'],
  ['', '/de/books', 'de'],
  ['/shops', '/shopsde/books', undefined],
  ['/shops', '/shops/', undefined],
])('after the prefix "%s", the path %s names %s', (prefix, path, id) => {
  expect(fromPath(prefix)(request({ path }))).toBe(id);
});

describe('a chain', () => {
  const claim = fromClaim('tenant', async (token) => JSON.parse(token));
  const bearer = (claims: object) => `bearer ${JSON.stringify(claims)}`;

  it('takes the first answer, and the fixed tenant only when there is none', async () => {
    const chain = firstOf(fromHeader(), ({ path }) => path.slice(1) || undefined, fixedTenant('home'), claim);
    expect(await chain(request({ 'x-tenant-id': 'a', path: '/b' }))).toBe('a');
    expect(await chain(request({ path: '/b' }))).toBe('b');
    expect(await chain(request({ authorization: bearer({ tenant: 'c' }) }))).toBe('c');
    expect(await chain(request({}))).toBe('home');
  });

  it('does not let an empty id fall through to the default', async () => {
    expect(await firstOf(fromHeader(), fixedTenant('home'))(request({ 'x-tenant-id': '' }))).toBe('');
  });

  it.each([
    ['after the header', firstOf(fromHeader(), claim)],
    ['before the header', firstOf(claim, fromHeader())],
    ['in an inner chain', firstOf(fromHeader(), firstOf(fixedTenant('a'), claim))],
  ])('holds the header to a token that stands %s', async (_, chain) => {
    const as = (claims: object) => chain(request({ 'x-tenant-id': 'a', authorization: bearer(claims) }));
    expect(await as({ tenant: 'a' })).toBe('a');
    await expect(as({ tenant: 'b' })).rejects.toMatchObject({ code: 'TENANT_MISMATCH', status: 403 });
    await expect(as({})).rejects.toMatchObject({ code: 'TENANT_MISMATCH' });
  });

  it('refuses a token that fails verification, and keeps the cause', async () => {
    await expect(firstOf(fromHeader(), claim)(request({ authorization: 'Bearer x' }))).rejects.toMatchObject({
      code: 'TENANT_TOKEN_INVALID',
      cause: expect.any(SyntaxError),
    });
  });
});

describe.each([
  ['a Request', (url: string, headers: Record<string, string>) => new Request(url, { headers })],
  [
    "Node's request",
    (url: string, headers: Record<string, string>) => {
      const { host, pathname, search } = new URL(url);
      return { url: pathname + search, headers: { ...headers, host } };
    },
  ],
])('given %s', (_, make) => {
  const headers = {
    'x-tenant-id': 'header',
    cookie: 'shop=cookie',
    authorization: 'Bearer {"tenant":"claim"}',
  };
  const plain = make('http://host.shop.example:8080/shops/path?next=http://other.example/', headers);

  it.each([
    ['host', fromSubdomain('shop.example')],
    ['table', fromHost({ 'host.shop.example': 'table' })],
    ['header', fromHeader()],
    ['cookie', fromCookie('shop')],
    ['path', fromPath('/shops')],
    ['claim', fromClaim('tenant', JSON.parse)],
    ['own', firstOf(fromHeader('constructor'), ({ raw }) => (raw === plain ? 'own' : undefined))],
  ])('a resolver finds the tenant "%s"', async (id, resolver) => {
    expect(await resolver(plain)).toBe(id);
  });
});
