
export const page = (user: unknown, tips: unknown) =>
  (async (fields, fallbacks) => {
    const items = await Promise.allSettled([fields.user, fields.tips]);
    const errors = {};
    let failed;
    const unwrap = (key, item) => {
      if (item.status === "fulfilled") return item.value;
      errors[key] = item.reason;
      if (key in fallbacks) return fallbacks[key];
      failed = failed ?? key;
    };
    const value = { user: unwrap("user", items[0]), tips: unwrap("tips", items[1]) };
    if (failed == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field: failed, error: errors[failed] };
  })({ user, tips }, { tips: [] });

export const mixed = (fields: object) => (async (fields) => {
  if (
    typeof fields !== "object" ||
    / (Null|Date|WeakMap|WeakSet)]/.test({}.toString.call(fields)) ||
    Symbol.iterator in fields ||
    Object.getPrototypeOf(fields)?.then
  ) {
    throw new TypeError("gather takes a record here. Await or copy this.");
  }
  const value = { ...fields };
  const items =
    await Promise.all([Promise.allSettled([value.user ?? fields.user]), value.row ?? fields.row]);
  const errors = {};
  let failed;
  const unwrapSettled = (key, item) => {
    if (item.status === "fulfilled") return item.value;
    errors[key] = item.reason;
    failed = failed ?? key;
  };
  const unwrapDataError = (key, item) => {
    if (
      item != null &&
      typeof item === "object" &&
      (
        "data" in item ||
        (!("isOk" in item) && Object.keys(item).length === 1 && item.error === null)
      ) &&
      item.error == null &&
      item.response?.ok !== false
    ) {
      return item.data;
    }
    errors[key] = item?.error ?? item?.response;
    failed = failed ?? key;
  };
  value.user = unwrapSettled("user", items[0][0]);
  value.row = unwrapDataError("row", items[1]);
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
}).call(null, fields);

export const list = (users: unknown[]) => (async (fields) => {
  const isList = Array.isArray(fields);
  const isRecord =
    !isList &&
    / (Object|Module|DOMStringMap|Storage)]/.test({}.toString.call(fields)) &&
    !(Symbol.iterator in fields) &&
    !Object.getPrototypeOf(fields)?.then;
  if (!isList && !isRecord) {
    throw new TypeError("gather takes a record or an array. Await or copy this, or read it with a spec.");
  }
  const errors = isList ? [] : {};
  let failed;
  const unwrap = (key, item) => {
    if (item.status === "fulfilled") return item.value;
    if (key === "__proto__") {
      Object.defineProperty(errors, key, { writable: true, enumerable: true, configurable: true });
    }
    errors[key] = item.reason;
    failed = failed ?? key;
  };
  let value = {};
  if (isRecord) {
    const keys = Object.keys(fields);
    const items = await Promise.allSettled(Object.values(fields));
    keys.forEach((key, index) => {
      if (key === "__proto__") {
        Object.defineProperty(value, key, { writable: true, enumerable: true, configurable: true });
      }
      value[key] = unwrap(key, items[index]);
    });
  } else {
    value = (await Promise.allSettled(fields)).map((item, index) => unwrap(index, item));
  }
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
}).call(null, users);
