import { verify } from '@quoin/bookshop';
import { modules } from '../src/container';

const properties = { 'api.url': 'http://localhost:3000' };

test("the app's graph is whole, and is not without its platform", () => {
  expect(() => verify({ modules, properties })).not.toThrow();
  expect(() => verify({ modules: modules.slice(0, 1), properties })).toThrow('Nothing defines');
});
