// `quoin generate` copies module.auto.ts to module.generated.ts, with the `deps` read from the constructors.
import { CurrentShop, dataModule, DeviceStore, Log, ShopApi, Shops, ShopScope } from '@quoin/data';
import { auto, defineModule, scoped, scopedAsync, startupTask, within } from 'quoin';
import { viewModel } from 'quoin/view-model';
import { BookListViewModel } from './books/book-list-view-model';
import { BookViewModel } from './books/book-view-model';
import { ListPlaces } from './books/list-places';
import { SearchViewModel } from './books/search-view-model';
import { ShopLinks } from './books/shop-links';
import { HomeViewModel } from './layout/home-view-model';
import { Layouts } from './layout/layouts';

/** Browsing and search. It needs what `dataModule` needs, `Sharing`, and a `SectionRenderer` for each type. */
export const homeModule = defineModule('home', [
  dataModule,
  within(ShopScope, [
    scopedAsync(Layouts, [ShopApi, DeviceStore, CurrentShop, Log], Layouts.open),
    scoped(ListPlaces),
    scoped(ShopLinks, [Shops, CurrentShop]),
    startupTask('home layout', [Layouts], (layouts) => layouts.prepare()),
    viewModel(HomeViewModel, auto),
    viewModel(BookListViewModel, auto),
    viewModel(SearchViewModel, auto),
    viewModel(BookViewModel, auto),
  ]),
]).hiding(Layouts, ListPlaces, ShopLinks);
