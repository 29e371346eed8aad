export { CounterScreen } from './counter';
export { StaffFrame } from './frame';
export { NewTitleScreen } from './new-title';
export { StockScreen } from './stock';
