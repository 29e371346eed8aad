import type { ShopScope } from '@quoin/bookshop';
import { hooksFor } from '@quoin/bookshop/react';
import type { AppContainer } from './container';

/** For the screens, which are all under a shop's scope. A key that this app lacks does not compile. */
export const { useInject, useViewModel } = hooksFor<AppContainer, typeof ShopScope>();
