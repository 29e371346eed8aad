// `quoin generate` copies module.auto.ts to module.generated.ts, with the `deps` read from the constructors.
import { CurrentShop, dataModule, DeviceStore, Log, ShopApi, Shops, ShopScope } from '@quoin/data';
import type { BookQuery, DataNeeds, DataProvides } from '@quoin/data';
import { auto, defineModule, scoped, scopedAsync, startupTask, within, type ModuleOf } from 'quoin';
import { viewModel } from 'quoin/view-model';
import { BookListViewModel } from './books/book-list-view-model';
import { BookViewModel } from './books/book-view-model';
import { ListPlaces } from './books/list-places';
import { SearchViewModel } from './books/search-view-model';
import type { Sharing } from './books/sharing';
import { ShopLinks } from './books/shop-links';
import { HomeViewModel } from './layout/home-view-model';
import { Layouts } from './layout/layouts';

type InShop = [
  typeof HomeViewModel,
  [typeof BookListViewModel, [query: BookQuery]],
  [typeof SearchViewModel, [text: string, genre: string]],
  [typeof BookViewModel, [id: string]],
];

/** Browsing and search. It draws the sections for which the host has a `SectionRenderer`. */
export const homeModule: ModuleOf<
  [...DataProvides, [typeof ShopScope, ...InShop]],
  [...DataNeeds, [typeof ShopScope, typeof Sharing]]
> = defineModule('home', [
  dataModule,
  within(ShopScope, [
    scopedAsync(Layouts, [ShopApi, DeviceStore, CurrentShop, Log], Layouts.open).private(),
    scoped(ListPlaces).private(),
    scoped(ShopLinks, [Shops, CurrentShop]).private(),
    startupTask('home layout', [Layouts], (layouts) => layouts.prepare()),
    viewModel(HomeViewModel, auto),
    viewModel(BookListViewModel, auto),
    viewModel(SearchViewModel, auto),
    viewModel(BookViewModel, auto),
  ]),
]);
