
const KIND = 'query';

export const all = (queries: object) => ((fields) => {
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
  let failed, waiting;
  let pending = false;
  const unwrap = (key, item) => {
    if (item?.status === "success") return item.data;
    if (key === "__proto__") {
      Object.defineProperty(errors, key, { writable: true, enumerable: true, configurable: true });
    }
    const hasFailed = item?.status === "error";
    errors[key] = hasFailed ? item.error : "pending";
    if (
      !hasFailed &&
      item != null &&
      item.status !== "idle" &&
      ((item.isInitialLoading ?? item.fetchStatus !== "idle") || item.isPaused === true)
    ) {
      pending = true;
    }
    if (hasFailed) failed = failed ?? key;
    else waiting = waiting ?? key;
  };
  let value = {};
  if (!isList) {
    for (const key in fields) {
      if (!{}.hasOwnProperty.call(fields, key)) continue;
      if (key === "__proto__") {
        Object.defineProperty(value, key, { writable: true, enumerable: true, configurable: true });
      }
      value[key] = unwrap(key, fields[key]);
    }
  } else {
    value = Array.from(fields);
    for (let index = 0; index < value.length; index++) {
      value[index] = unwrap(index, value[index]);
    }
  }
  const field = failed ?? waiting;
  if (field == null) return { ok: true, value, errors, pending };
  if (failed == null) pending = true;
  return { ok: false, value, errors, pending, field, error: errors[field] };
}).call(null, queries);
export const filled = (form: object) => ((fields, fallbacks) => {
  const errors = {};
  let failed;
  const unwrap = (key, item) => {
    if (item != null && item !== "" && !Number.isNaN(item)) return item;
    if (key === "__proto__") {
      Object.defineProperty(errors, key, { writable: true, enumerable: true, configurable: true });
    }
    errors[key] = "missing";
    if ({}.hasOwnProperty.call(fallbacks, key)) return fallbacks[key];
    failed = failed ?? key;
  };
  let value = {};
  const keys = Object.keys(fields);
  if (keys.length < 128 && !{}.hasOwnProperty.call(fields, "__proto__")) {
    value = { ...fields };
    for (const key in value) {
      if (!{}.hasOwnProperty.call(value, key)) continue;
      const item = value[key], plain = unwrap(key, item);
      if (plain !== item) value[key] = plain;
    }
  } else {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      if (key === "__proto__") {
        Object.defineProperty(value, key, { writable: true, enumerable: true, configurable: true });
      }
      value[key] = unwrap(key, fields[key]);
    }
  }
  if (!{}.hasOwnProperty.call(value, "note")) value.note = fallbacks.note;
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
})({ ...form }, { note: null });
