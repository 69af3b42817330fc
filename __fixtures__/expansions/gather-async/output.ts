
export const page = (user: unknown, tips: unknown) =>
  (async (value, fallbacks) => {
    const [user, tips] = await Promise.allSettled([value.user, value.tips]);
    const errors = {};
    let field;
    if (user?.status !== "fulfilled") {
      errors.user = user?.reason;
      value.user = void 0;
      field = "user";
    } else {
      value.user = user.value;
    }
    if (tips?.status !== "fulfilled") {
      errors.tips = tips?.reason;
      value.tips = fallbacks.tips;
    } else {
      value.tips = tips.value;
    }
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })({ user, tips }, { tips: [] });

export const mixed = (fields: object) => (async (fields) => {
  if (
    {}.toString.call(fields) !== "[object Object]" ||
    Symbol.iterator in fields ||
    ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
  ) {
    throw new TypeError("gather takes a record here. Await a promise, and copy a Map or FormData with Object.fromEntries.");
  }
  const value = { ...fields };
  const [[user], row] = await Promise.all([Promise.allSettled([value.user ?? fields.user]), value.row ?? fields.row]);
  const errors = {};
  let field;
  if (user?.status !== "fulfilled") {
    errors.user = user?.reason;
    value.user = void 0;
    field = "user";
  } else {
    value.user = user.value;
  }
  if (row == null || typeof row !== "object" || !("data" in row) || row.error != null || row.response?.ok === false) {
    errors.row = row?.error ?? row?.response;
    value.row = void 0;
    field = field ?? "row";
  } else {
    value.row = row.data;
  }
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})(fields);

export const list = (users: unknown[]) => (async (fields) => {
  const isList = Array.isArray(fields);
  if (!isList) {
    if (
      {}.toString.call(fields) !== "[object Object]" ||
      Symbol.iterator in fields ||
      ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
    ) {
      throw new TypeError("gather takes a record or an array. Await a promise, and copy a Map or FormData with Object.fromEntries.");
    }
  }
  const value = isList ? Array.from(fields) : Object.fromEntries(Object.entries(fields));
  const items = await Promise.allSettled(Object.values(value));
  let index = 0;
  let errors = isList ? [] : {};
  let field;
  for (const key of isList ? value.keys() : Object.keys(value)) {
    const item = items[index++];
    if (item?.status !== "fulfilled") {
      const error = item?.reason;
      if (key === "__proto__") errors = { ...errors, [key]: error };
      else errors[key] = error;
      value[key] = void 0;
      field = field ?? key;
    } else {
      value[key] = item.value;
    }
  }
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})(users);
