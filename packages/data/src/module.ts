import {
  defineModule,
  param,
  property,
  scoped,
  scopedAsync,
  single,
  singleAsync,
  startupTask,
  supplied,
  within,
  type MiniContainer,
  type ModuleOf,
} from 'quoin';
import { viewModel } from 'quoin/view-model';
import { ApiClient, ShopApi } from './api/api-client';
import { asApiError } from './api/api-error';
import { parseApiUrl } from './api/api-url';
import { Connection } from './api/connection';
import { BookRepository } from './books/book-repository';
import { Catalogue } from './books/catalogue';
import { HttpBooks } from './books/http-books';
import { DeviceStorage, Http, Log } from './platform';
import { Notices } from './shell/notices';
import { ShellViewModel } from './shell/shell-view-model';
import { CurrentShop } from './shops/shop';
import { ShopScope } from './shops/shop-scope';
import { Shops } from './shops/shops';
import { DeviceStore } from './storage/device-store';

/** What `dataModule` provides, and so every feature that includes it. */
export type DataProvides = [
  typeof ApiClient,
  typeof Connection,
  typeof DeviceStore,
  typeof Log,
  typeof Notices,
  typeof Shops,
  [typeof ShellViewModel, [app: MiniContainer]],
  [
    typeof ShopScope,
    [typeof CurrentShop, 'supplied'],
    typeof ShopApi,
    typeof BookRepository,
    typeof Catalogue,
  ],
];

/** What `dataModule` needs of a host. */
export type DataNeeds = [typeof DeviceStorage, typeof Http];

/** Books and shops, offline first. It also needs the property `api.url`. */
export const dataModule: ModuleOf<DataProvides, DataNeeds> = defineModule('data', [
  single(Log, [], (): Log => console).fallback(),
  single(Notices),
  single(Connection),
  single(DeviceStore, [DeviceStorage, Notices]).onClose((store) => store.close()),
  single(ApiClient, [Http, property('api.url', { parse: parseApiUrl }), Connection]),
  singleAsync(Shops, [ApiClient, DeviceStore], Shops.open),
  viewModel(ShellViewModel, [param<MiniContainer>(), Connection, Notices, Log]),

  within(ShopScope, [
    supplied(CurrentShop),
    scoped(ShopApi, [ApiClient, CurrentShop], (api, shop) => api.forShop(shop.id)),
    scoped(BookRepository, [ShopApi], (api) => new HttpBooks(api)),
    scopedAsync(Catalogue, [BookRepository, DeviceStore, CurrentShop], Catalogue.open),
    // Not awaited: this only stocks the device for a later time without a connection.
    startupTask(
      'catalogue',
      [Catalogue],
      (catalogue) => void catalogue.search({ limit: 100 }).catch(asApiError),
    ),
  ]),
]);
