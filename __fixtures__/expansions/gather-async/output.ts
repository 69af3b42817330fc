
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
  let base = Object.getPrototypeOf(fields == null || fields[Symbol.iterator] ? [] : fields);
  while (base && base !== Object.prototype && !(base.constructor?.name === "Storage" && base.getItem)) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && names.some((name) => name !== "constructor")) {
      throw new TypeError("gather takes a record here, not a promise or an instance. Name its fields, or pass plain data.");
    }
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
      Object.keys(item.errors ?? 0).length === 0 &&
      ![item.ok, item.success, item.response?.ok].includes(false) &&
      !/^(?:error|fail|[45]\d\d\b)/.test(item.status) &&
      ![item.isPending, item.isFetching, item.isLoading, item.loading, item.fetching, item.isMutating, item.isUninitialized].includes(true)
    ) {
      return item.data;
    }
    errors[key] = (item?.error === "" ? item.response ?? "" : item?.error) ?? (Object.keys(item?.errors ?? 0).length > 0 ? item.errors : item?.response) ?? ((item?.ok ?? item?.success ?? item?.status) == null ? void 0 : item);
    failed = failed ?? key;
  };
  value.user = unwrapSettled("user", items[0][0]);
  value.row = unwrapDataError("row", items[1]);
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
}).call(null, fields);

export const list = (users: unknown[]) => (async (fields) => {
  const isList = Array.isArray(fields);
  let base = !isList && Object.getPrototypeOf(fields == null || fields[Symbol.iterator] ? [] : fields);
  while (base && base !== Object.prototype && !(base.constructor?.name === "Storage" && base.getItem)) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && names.some((name) => name !== "constructor")) {
      throw new TypeError("gather takes a record or an array, not a promise or an instance. Name its fields, or pass plain data.");
    }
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
  if (!isList) {
    const keys = Object.keys(fields);
    const items = await Promise.allSettled(Object.values(fields));
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      if (key === "__proto__") {
        Object.defineProperty(value, key, { writable: true, enumerable: true, configurable: true });
      }
      value[key] = unwrap(key, items[index]);
    }
  } else {
    value = (await Promise.allSettled(fields)).map((item, index) => unwrap(index, item));
  }
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
}).call(null, users);
