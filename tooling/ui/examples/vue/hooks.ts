import type { ShopScope } from '@quoin/bookshop';
import { hooksFor } from 'quoin/vue';
import type { app } from '../container';

export const { useInject, useViewModel } = hooksFor<typeof app, typeof ShopScope>();
