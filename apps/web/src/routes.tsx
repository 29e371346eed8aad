import { lazy } from 'react';
import type { RouteObject } from 'react-router';
import { Frame } from './components/frame';
import { BookScreen } from './screens/book';
import { HomeScreen } from './screens/home';
import { CrashScreen, NotFoundScreen } from './screens/lost';
import { SearchScreen } from './screens/search';

// The split point: browsing does not wait for the checkout screens.
const checkout = import('./screens/checkout');
const CartScreen = lazy(async () => ({ default: (await checkout).CartScreen }));
const DetailsScreen = lazy(async () => ({ default: (await checkout).DetailsScreen }));
const OrderScreen = lazy(async () => ({ default: (await checkout).OrderScreen }));
const OrdersScreen = lazy(async () => ({ default: (await checkout).OrdersScreen }));

// Only staff ever need these.
const staff = (): Promise<typeof import('./screens/staff')> => import('./screens/staff');
const StaffFrame = lazy(async () => ({ default: (await staff()).StaffFrame }));
const CounterScreen = lazy(async () => ({ default: (await staff()).CounterScreen }));
const StockScreen = lazy(async () => ({ default: (await staff()).StockScreen }));
const NewTitleScreen = lazy(async () => ({ default: (await staff()).NewTitleScreen }));

export const routes: RouteObject[] = [
  {
    Component: Frame,
    ErrorBoundary: CrashScreen,
    children: [
      { path: '/', Component: HomeScreen },
      { path: '/search', Component: SearchScreen },
      { path: '/books/:id', Component: BookScreen },
      { path: '/cart', Component: CartScreen },
      { path: '/checkout', Component: DetailsScreen },
      { path: '/orders', Component: OrdersScreen },
      { path: '/orders/:id', Component: OrderScreen },
      { path: '/shops/:shop', Component: HomeScreen },
      { path: '/shops/:shop/books/:id', Component: BookScreen },
      { path: '/shops/:shop/orders/:id', Component: OrderScreen },
      {
        Component: StaffFrame,
        children: [
          { path: '/staff', Component: CounterScreen },
          { path: '/staff/books', Component: StockScreen },
          { path: '/staff/books/new', Component: NewTitleScreen },
        ],
      },
      { path: '*', Component: NotFoundScreen },
    ],
  },
];
