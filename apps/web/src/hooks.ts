import type { ShopScope } from '@quoin/bookshop';
import { hooksFor } from '@quoin/bookshop/react';
import type { app } from './container';

// #region hooks
/** For the screens, which are all under a shop's scope. A key that this app lacks does not compile. */
export const { useInject, useViewModel } = hooksFor<typeof app, typeof ShopScope>();
// #endregion
