import type { CartViewModel } from '@quoin/bookshop';
import { useSettled, useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button';

interface CouponProps {
  cart: CartViewModel;
  code: string;
  setCode: (code: string) => void;
}

export function Coupon({ cart, code, setCode }: CouponProps): ReactNode {
  const { coupon, checkingCoupon, couponError } = useViewModelState(cart);
  const settled = useSettled(coupon?.code);
  const problem = coupon ? coupon.refusal : couponError;
  // One field and one button in both states, so that the keyboard's focus stays where it is.
  return (
    <form
      className="field"
      onSubmit={(event) => {
        event.preventDefault();
        if (!coupon) void cart.applyCoupon(code);
      }}
    >
      <label htmlFor="coupon">Coupon code</label>
      <div className="inline">
        <input
          id="coupon"
          value={coupon?.code ?? code}
          readOnly={coupon !== undefined}
          autoCapitalize="characters"
          autoComplete="off"
          maxLength={64}
          aria-describedby="coupon-problem"
          onChange={(event) => setCode(event.target.value)}
        />
        <Button
          className="button quiet"
          ready={settled && !checkingCoupon}
          onPress={() => (coupon ? cart.removeCoupon() : cart.applyCoupon(code))}
        >
          {coupon ? 'Remove' : 'Apply'}
        </Button>
      </div>
      <p id="coupon-problem" className="problem" role="status">
        {problem}
      </p>
    </form>
  );
}
