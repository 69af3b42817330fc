// Stand-ins for a back end.
import type { Result } from 'err-per-field';

const DISCOUNTS = new Map([
  ['', 0],
  ['TEA', 10],
]);

export async function fetchJson<T>(service: string, isUp: boolean): Promise<T> {
  const response = await fetch(`api/${isUp ? service : 'outage'}.json`);
  if (!response.ok) throw new Error(`the ${service} service answered ${response.status}`);
  return response.json();
}

export function discountFor(coupon: string): Result<number, string> {
  const percent = DISCOUNTS.get(coupon.trim().toUpperCase());
  return percent === undefined
    ? { ok: false, error: `there is no coupon '${coupon}'` }
    : { ok: true, value: percent };
}
