
export const page = (user: unknown, tips: unknown) =>
  (async (fields, fallbacks) => {
    let [user, tips] = await Promise.allSettled([fields.user, fields.tips]);
    let field;
    const errors = {};
    if (user?.status !== "fulfilled") {
      errors.user = user?.reason;
      field = "user";
      user = void 0;
    } else {
      user = user.value;
    }
    if (tips?.status !== "fulfilled") {
      errors.tips = tips?.reason;
      tips = fallbacks.tips;
    } else {
      tips = tips.value;
    }
    const value = { user, tips };
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })({ user, tips }, { tips: [] });

export const mixed = (fields: object) => (async (fields) => {
  if (
    typeof fields !== "object" ||
    / (Null|Date|WeakMap|WeakSet)]/.test({}.toString.call(fields)) ||
    Symbol.iterator in fields ||
    ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
  ) {
    throw new TypeError("gather takes a record here. Await a promise, and copy a Map or FormData with Object.fromEntries.");
  }
  const value = { ...fields };
  let [[user], row] = await Promise.all([Promise.allSettled([value.user ?? fields.user]), value.row ?? fields.row]);
  let field;
  const errors = {};
  if (user?.status !== "fulfilled") {
    errors.user = user?.reason;
    field = "user";
    user = void 0;
  } else {
    user = user.value;
  }
  if (row == null || typeof row !== "object" || ("data" in row ? row.error != null : "isOk" in row || {}.constructor.keys(row).length !== 1 || row.error !== null) || row.response?.ok === false) {
    errors.row = row?.error ?? row?.response;
    field = field ?? "row";
    row = void 0;
  } else {
    row = row.data;
  }
  value.user = user;
  value.row = row;
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})(fields);

export const list = (users: unknown[]) => (async (fields) => {
  const isList = Array.isArray(fields);
  if (!isList) {
    if (
      ({}.toString.call(fields) !== "[object Object]" && !/ (Module|DOMStringMap|Storage)]/.test({}.toString.call(fields))) ||
      Symbol.iterator in fields ||
      ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
    ) {
      throw new TypeError("gather takes a record or an array. Await a promise, copy a Map or FormData with Object.fromEntries, and read other objects with a spec.");
    }
  }
  const keys = isList ? null : Object.keys(fields);
  let value = isList ? Array.from(fields) : {};
  let errors = isList ? [] : {};
  const items = await Promise.allSettled(isList ? value : Object.values(fields));
  let field;
  for (let index = 0; index < (keys ?? value).length; index++) {
    const key = isList ? index : keys[index];
    const item = items[index];
    if (key === "__proto__") value = { ...value, [key]: item };
    if (item?.status !== "fulfilled") {
      if (key === "__proto__") errors = { ...errors, [key]: item };
      errors[key] = item?.reason;
      field = field ?? key;
      value[key] = void 0;
    } else {
      value[key] = item.value;
    }
  }
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})(users);
