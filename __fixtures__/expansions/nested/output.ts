
const toAddress = (wrapper) => {
  const city = wrapper.city;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (city == null) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, city } };
};
const toUser = (wrapper) => {
  const address = wrapper.address;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (address?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, address: address.value } };
};

export const load = (city: string | null) => toUser({ address: toAddress({ city }) });
