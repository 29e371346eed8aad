import { Validator } from '@seriousme/openapi-schema-validator';
import { SignJWT } from 'jose';
import { expect, it } from 'vitest';
import type { openApiOf } from '../support/openapi';
import { shopper } from '../support/shopper';
import type { Api } from '../support/start-api.cjs';

export function descriptionTests(api: Api, openApi: () => Awaited<ReturnType<typeof openApiOf>>) {
  const { send, staff } = shopper(api);

  it('is valid OpenAPI 3.1, with the limits that requests are held to', async () => {
    const { body } = await send('/openapi.json');
    const validator = new Validator();
    expect([await validator.validate(body), validator.version]).toEqual([{ valid: true }, '3.1']);
    expect(body.paths['/api/books'].get.parameters).toContainEqual({
      name: 'limit',
      in: 'query',
      required: false,
      schema: { type: 'integer', minimum: 1, maximum: 100 },
    });
  });

  it('names, for each staff route, a permission that the route demands', async () => {
    const guarded = openApi().operations.filter(({ path }) => path.startsWith('/api/staff/'));
    const all: string[] = (await staff(await api.staffToken('us'))('GET', '/me')).body.permissions;
    expect(guarded).toHaveLength(10);
    for (const { method, path, security } of guarded) {
      const needed: string[] = security[0].staff;
      const others = needed.length > 0 ? all.filter((it) => !needed.includes(it)) : [];
      const token = await new SignJWT({
        tenants: { us: others, de: all },
        sub: 'x',
        aud: 'quoin-bookshop-staff',
      })
        .setProtectedHeader({ alg: 'HS256' })
        .setExpirationTime('1h')
        .sign(Buffer.from(api.staffSecret));
      const route = path.replace('/api/staff', '').replace('{id}', 'x');
      const answers = [await staff('')(method, route), await staff(token)(method, route)];
      expect(
        answers.map(({ status }) => status),
        path,
      ).toEqual([401, 403]);
    }
  });

  it('has no operation that the tests above did not see succeed', async () => {
    await Promise.all([send('/health'), send('/shop')]);
    expect([...openApi().unseen]).toEqual([]);
  });
}
