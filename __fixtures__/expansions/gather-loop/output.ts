
const KIND = 'query';

export const all = (queries: object) => ((fields) => {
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
  let pending = false;
  let field, waiting;
  for (let index = 0; index < (keys ?? value).length; index++) {
    const key = isList ? index : keys[index];
    const item = fields[key];
    if (key === "__proto__") value = { ...value, [key]: item };
    if (item?.status !== "success") {
      if (key === "__proto__") errors = { ...errors, [key]: item };
      if (item?.status === "error") {
        errors[key] = item.error;
        field = field ?? key;
      } else {
        errors[key] = "pending";
        waiting = waiting ?? key;
        if (!(item?.fetchStatus === "idle")) pending = true;
      }
      value[key] = void 0;
    } else {
      value[key] = item.data;
    }
  }
  if (field == null && waiting != null) {
    field = waiting;
    pending = true;
  }
  if (field == null) return { ok: true, value, errors, pending };
  return { ok: false, value, errors, pending, field, error: errors[field] };
})(queries);
export const filled = (form: object) => ((fields, fallbacks) => {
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
  let field;
  for (let index = 0; index < (keys ?? value).length; index++) {
    const key = isList ? index : keys[index];
    const item = fields[key];
    if (key === "__proto__") value = { ...value, [key]: item };
    if (item == null || item === "") {
      if (key === "__proto__") errors = { ...errors, [key]: item };
      const hasFallback = {}.hasOwnProperty.call(fallbacks, key);
      errors[key] = "missing";
      if (!hasFallback) field = field ?? key;
      value[key] = hasFallback ? fallbacks[key] : void 0;
    } else {
      value[key] = item;
    }
  }
  if (!isList && !{}.hasOwnProperty.call(value, "note")) value.note = fallbacks.note;
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})({ ...form }, { note: null });
