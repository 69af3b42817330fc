
const spec = { HOST: 'maybeEmpty', PORT: 'maybeEmpty' } as const;

export const settings = (env: object) => ((fields, fallbacks) => {
  let base = Object.getPrototypeOf(fields == null || fields[Symbol.iterator] ? [] : fields);
  while (base && base !== Object.prototype && !(base.constructor?.name === "Storage" && base.getItem)) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && names.some((name) => name !== "constructor")) {
      throw new TypeError("gather takes a record here, not a promise or an instance. Name its fields, or pass plain data.");
    }
  }
  const value = { ...fields };
  const errors = {};
  let failed;
  const unwrap = (key, item) => {
    if (item != null && item !== "" && !Number.isNaN(item)) return item;
    errors[key] = "missing";
    if (key in fallbacks) return fallbacks[key];
    failed = failed ?? key;
  };
  value.HOST = unwrap("HOST", fields.HOST);
  value.PORT = unwrap("PORT", fields.PORT);
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
})(env, { PORT: '80' });
export const written = (user: unknown) => ((fields) => {
  const errors = {};
  let failed, waiting;
  let pending = false;
  const unwrap = (key, item) => {
    if (item?.status === "success") return item.data;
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
  const value = { id: fields.id, user: unwrap("user", fields.user) };
  const field = failed ?? waiting;
  if (field == null) return { ok: true, value, errors, pending };
  if (failed == null) pending = true;
  return { ok: false, value, errors, pending, field, error: errors[field] };
})({ id: 1, user });
export const first = (items: object) => ((fields) => {
  const isList = Array.isArray(fields);
  let base = !isList && Object.getPrototypeOf(fields == null || fields[Symbol.iterator] ? [] : fields);
  while (base && base !== Object.prototype && !(base.constructor?.name === "Storage" && base.getItem)) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && names.some((name) => name !== "constructor")) {
      throw new TypeError("gather takes a record or an array, not a promise or an instance. Name its fields, or pass plain data.");
    }
  }
  const value = isList ? [...fields] : { ...fields };
  const errors = isList ? [] : {};
  let failed;
  const unwrap = (key, item) => {
    if (item != null) return item;
    errors[key] = "missing";
    failed = failed ?? key;
  };
  value[0] = unwrap(isList ? 0 : "0", fields[0]);
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
})(items);
