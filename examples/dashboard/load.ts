import { gatherAsync } from 'err-per-field/macro';
import { fetchJson } from './services';

export const load = (isUp: { user: boolean; orders: boolean }) =>
  gatherAsync('settled', {
    user: fetchJson<{ name: string }>('user', isUp.user),
    orders: fetchJson<{ item: string }[]>('orders', isUp.orders),
  });
