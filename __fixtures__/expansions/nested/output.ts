
const toAddress = (wrapper) => {
  const city = wrapper.city;
  if (city == null) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, city } };
};
const toUser = (wrapper) => {
  const address = wrapper.address;
  if (address?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, address: address.value } };
};

export const load = (city: string | null) => toUser({ address: toAddress({ city }) });
