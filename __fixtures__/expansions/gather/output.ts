
export const page = (user: unknown, orders: unknown, tips: unknown) =>
  ((value, fallbacks) => {
    const errors = {};
    let field;
    const user = value.user;
    if (user?.status !== "fulfilled") {
      errors.user = user?.reason;
      value.user = void 0;
      field = "user";
    } else {
      value.user = user.value;
    }
    const orders = value.orders;
    if (orders?.status !== "fulfilled") {
      errors.orders = orders?.reason;
      value.orders = void 0;
      field = field ?? "orders";
    } else {
      value.orders = orders.value;
    }
    const tips = value.tips;
    if (tips?.status !== "fulfilled") {
      errors.tips = tips?.reason;
      value.tips = fallbacks.tips;
    } else {
      value.tips = tips.value;
    }
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })({ user, orders, tips }, { tips: [] });

export const pair = (a: unknown, b: unknown) => ((value) => {
  const errors = [];
  let field;
  const field1 = value[0];
  if (field1 == null) {
    errors[0] = "missing";
    value[0] = void 0;
    field = 0;
  }
  const field2 = value[1];
  if (field2 == null) {
    errors[1] = "missing";
    value[1] = void 0;
    field = field ?? 1;
  }
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})([a, b]);
