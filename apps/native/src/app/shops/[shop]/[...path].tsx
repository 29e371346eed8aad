export { LinkedShop as default } from '../../../components/linked-shop';
