import { Connection, CurrentShop, dataModule, DeviceStore, ShopApi, Shops, ShopScope } from '@quoin/data';
import type { Book, DataNeeds, DataProvides } from '@quoin/data';
import { defineModule, param, scopedAsync, startupTask, within, type ModuleOf } from 'quoin';
import { viewModel } from 'quoin/view-model';
import { BookEditViewModel } from './book-edit-view-model';
import { OffSaleViewModel } from './off-sale-view-model';
import { StaffOrdersViewModel } from './staff-orders-view-model';
import { StaffSession } from './staff-session';
import { StaffViewModel } from './staff-view-model';
import { StockViewModel } from './stock-view-model';

/** The staff's side of the shop, for a host that has screens for it. */
export const staffModule: ModuleOf<
  [
    ...DataProvides,
    [
      typeof ShopScope,
      typeof StaffViewModel,
      typeof StaffOrdersViewModel,
      typeof StockViewModel,
      [typeof BookEditViewModel, [book: Book]],
      typeof OffSaleViewModel,
    ],
  ],
  DataNeeds
> = defineModule('staff', [
  dataModule,
  within(ShopScope, [
    scopedAsync(StaffSession, [ShopApi, DeviceStore, CurrentShop, Shops], StaffSession.open).private(),
    // Asking for the session reads it, so that no screen has to wait for it.
    startupTask('staff session', [StaffSession], () => {}),
    viewModel(StaffViewModel, [StaffSession]),
    viewModel(StaffOrdersViewModel, [StaffSession, Connection]),
    viewModel(StockViewModel, [StaffSession, Connection]),
    viewModel(BookEditViewModel, [param<Book>(), StaffSession, Connection]),
    viewModel(OffSaleViewModel, [StaffSession, Connection]),
  ]),
]);
