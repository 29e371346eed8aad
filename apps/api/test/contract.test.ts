import { afterAll, beforeAll, describe } from 'vitest';
import { catalogueTests } from './contract/catalogue';
import { counterTests } from './contract/counter';
import { descriptionTests } from './contract/description';
import { inputTests } from './contract/input';
import { lostAnswerTests } from './contract/lost-answers';
import { orderTests } from './contract/orders';
import { staffTests } from './contract/staff';
import { stockroomTests } from './contract/stockroom';
import { openApiOf } from './support/openapi';
import { postgresPrograms, startShopPostgres } from './support/postgres';
import { startApi, type Api } from './support/start-api.cjs';

// The groups share one server, since a first start is slow. Each test buys books of its own.
// Every answer that they get is held to the OpenAPI document.
for (const engine of ['PGlite', 'PostgreSQL']) {
  describe.skipIf(engine === 'PostgreSQL' && !postgresPrograms)(`on ${engine}`, () => {
    const api = {} as Api;
    let openApi: Awaited<ReturnType<typeof openApiOf>>;
    let postgres: Awaited<ReturnType<typeof startShopPostgres>> | undefined;

    beforeAll(async () => {
      if (engine === 'PostgreSQL') postgres = await startShopPostgres();
      Object.assign(api, await startApi({ env: postgres?.env }));
      openApi = await openApiOf(api.url);
      Object.assign(api, { check: openApi.check });
    });
    afterAll(async () => {
      await api.close?.();
      await postgres?.close();
    });

    describe('shops and books', () => catalogueTests(api));
    describe('orders', () => orderTests(api));
    describe('an order whose answer was lost', () => lostAnswerTests(api));
    describe('staff', () => staffTests(api));
    describe('the counter', () => counterTests(api));
    describe('the stockroom', () => stockroomTests(api));
    describe('bad input', () => inputTests(api));
    describe('the OpenAPI document', () => descriptionTests(api, () => openApi));
  });
}
