import { Connection, CurrentShop, dataModule, DeviceStore, ShopApi, ShopScope } from '@quoin/data';
import type { DataNeeds, DataProvides } from '@quoin/data';
import { defineModule, scopedAsync, startupTask, within, type ModuleOf } from 'quoin';
import { viewModel } from 'quoin/view-model';
import { StaffOrdersViewModel } from './staff-orders-view-model';
import { StaffSession } from './staff-session';
import { StaffViewModel } from './staff-view-model';
import { StockViewModel } from './stock-view-model';

/** The staff's side of the shop, for a host that has screens for it. */
export const staffModule: ModuleOf<
  [
    ...DataProvides,
    [typeof ShopScope, typeof StaffViewModel, typeof StaffOrdersViewModel, typeof StockViewModel],
  ],
  DataNeeds
> = defineModule('staff', [
  dataModule,
  within(ShopScope, [
    scopedAsync(StaffSession, [ShopApi, DeviceStore, CurrentShop], StaffSession.open).private(),
    // Asking for the session reads it, so that no screen has to wait for it.
    startupTask('staff session', [StaffSession], () => {}),
    viewModel(StaffViewModel, [StaffSession]),
    viewModel(StaffOrdersViewModel, [StaffSession, Connection]),
    viewModel(StockViewModel, [StaffSession, Connection]),
  ]),
]);
