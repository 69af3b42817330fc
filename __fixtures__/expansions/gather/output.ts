
export const page = (user: unknown, orders: unknown, tips: unknown) =>
  ((fields, fallbacks) => {
    const errors = {};
    let failed;
    const unwrap = (key, item) => {
      if (item?.status === "fulfilled") return item.value;
      errors[key] = item?.reason;
      if (key in fallbacks) return fallbacks[key];
      failed = failed ?? key;
    };
    const value = {
      user: unwrap("user", fields.user),
      orders: unwrap("orders", fields.orders),
      tips: unwrap("tips", fields.tips),
    };
    if (failed == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field: failed, error: errors[failed] };
  })({ user, orders, tips }, { tips: [] });

export const pair = (a: unknown, b: unknown) => ((fields) => {
  const errors = [];
  let failed;
  const unwrap = (key, item) => {
    if (item != null) return item;
    errors[key] = "missing";
    failed = failed ?? key;
  };
  const value = [unwrap(0, fields[0]), unwrap(1, fields[1])];
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
})([a, b]);
