import { errPerField } from 'err-per-field/macro';
import { discountFor } from './services';

interface Order {
  customer: string;
  discount: number;
}

const toOrder = errPerField<Order>({
  customer: 'maybeNone',
  discount: 'maybeError',
});

export const checkOut = (coupon: string, customer?: string) =>
  toOrder({ customer, discount: discountFor(coupon) });
