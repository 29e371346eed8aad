import { order } from './actions';
import { Who } from './who';

export default function Form() {
  return (
    <>
      <Who />
      <form action={order}>
        <input name="note" />
        <button>Order</button>
      </form>
    </>
  );
}
