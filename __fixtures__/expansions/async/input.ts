import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface Page extends ErrPerField<{ user: 'settled'; orders: 'settled'; coupon: 'maybeNone' }> {
  id: number;
  user: string;
  orders: string[];
  coupon: string;
}

export const bySpec = errPerField.async<Page>({ user: 'settled', orders: 'settled', coupon: 'maybeNone' });
export const derived = errPerField.async<Page>();
export const inferred = errPerField.async({ user: 'settled', orders: 'settled' });
