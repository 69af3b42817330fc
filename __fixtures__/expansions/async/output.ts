import type { ErrPerField } from 'err-per-field/macro';

interface Page extends ErrPerField<{ user: 'settled'; orders: 'settled'; coupon: 'maybeNone' }> {
  id: number;
  user: string;
  orders: string[];
  coupon: string;
}

export const bySpec = async (pending) => {
  const wrapper = { id: pending.id, user: pending.user, orders: pending.orders, coupon: pending.coupon };
  [[wrapper.user, wrapper.orders], wrapper.coupon] = await Promise.all([Promise.allSettled([wrapper.user, wrapper.orders]), wrapper.coupon]);
  const user = wrapper.user;
  const orders = wrapper.orders;
  const coupon = wrapper.coupon;
  if (user?.status !== "fulfilled" || orders?.status !== "fulfilled" || coupon == null) {
    return { ok: false, error: wrapper };
  }
  return { ok: true, value: { id: wrapper.id, user: user.value, orders: orders.value, coupon } };
};
export const derived = async (pending) => {
  const wrapper = { id: pending.id, user: pending.user, orders: pending.orders, coupon: pending.coupon };
  [[wrapper.user, wrapper.orders], wrapper.coupon] = await Promise.all([Promise.allSettled([wrapper.user, wrapper.orders]), wrapper.coupon]);
  const user = wrapper.user;
  const orders = wrapper.orders;
  const coupon = wrapper.coupon;
  if (user?.status !== "fulfilled" || orders?.status !== "fulfilled" || coupon == null) {
    return { ok: false, error: wrapper };
  }
  return { ok: true, value: { id: wrapper.id, user: user.value, orders: orders.value, coupon } };
};
export const inferred = async (pending) => {
  let base = Object.getPrototypeOf(pending);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in pending)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  const wrapper = { ...pending };
  [wrapper.user, wrapper.orders] = await Promise.allSettled([wrapper.user ?? pending.user, wrapper.orders ?? pending.orders]);
  const user = wrapper.user;
  const orders = wrapper.orders;
  if (user?.status !== "fulfilled" || orders?.status !== "fulfilled") {
    return { ok: false, error: wrapper };
  }
  return { ok: true, value: { ...wrapper, user: user.value, orders: orders.value } };
};
