import { expect, test } from 'vitest';
import { dataModule, Shops } from '../../src/index';
import { berlin, Device, york } from '../device';

test('a shop that the app cannot read is left out, and the others work', async () => {
  const device = new Device();
  device.routes.shops = () => ({ items: [york, { ...berlin, id: 'fr', locale: 'fr_FR' }, null, berlin] });
  const shops = await device.container(dataModule).getAsync(Shops);
  expect([await shops.refresh(), shops.all]).toEqual([york, [york, berlin]]);
});
