export { CartScreen } from './cart';
export { DetailsScreen } from './details';
export { OrderScreen } from './order';
export { OrdersScreen } from './orders';
