
export const page = (user: unknown, orders: unknown, tips: unknown) =>
  ((fields, fallbacks) => {
    let user = fields.user;
    let orders = fields.orders;
    let tips = fields.tips;
    let field;
    const errors = {};
    if (user?.status !== "fulfilled") {
      errors.user = user?.reason;
      field = "user";
      user = void 0;
    } else {
      user = user.value;
    }
    if (orders?.status !== "fulfilled") {
      errors.orders = orders?.reason;
      field = field ?? "orders";
      orders = void 0;
    } else {
      orders = orders.value;
    }
    if (tips?.status !== "fulfilled") {
      errors.tips = tips?.reason;
      tips = fallbacks.tips;
    } else {
      tips = tips.value;
    }
    const value = { user, orders, tips };
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })({ user, orders, tips }, { tips: [] });

export const pair = (a: unknown, b: unknown) => ((fields) => {
  let field1 = fields[0];
  let field2 = fields[1];
  let field;
  const errors = [];
  if (field1 == null) {
    errors[0] = "missing";
    field = 0;
    field1 = void 0;
  }
  if (field2 == null) {
    errors[1] = "missing";
    field = field ?? 1;
    field2 = void 0;
  }
  const value = [field1, field2];
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})([a, b]);
