
const KIND = 'query';

export const all = (queries: object) => ((fields) => {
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
  let errors = isList ? [] : {};
  let pending = false;
  let field, waiting;
  for (const key of isList ? value.keys() : Object.keys(value)) {
    const item = value[key];
    if (item?.status !== "success") {
      const error = item?.status === "error" ? item.error : "pending";
      if (key === "__proto__") errors = { ...errors, [key]: error };
      else errors[key] = error;
      if (item?.status !== "error") pending = true;
      if (item?.status !== "error") waiting = waiting ?? key;
      else field = field ?? key;
      value[key] = void 0;
    } else {
      value[key] = item.data;
    }
  }
  field = field ?? waiting;
  if (field == null) return { ok: true, value, errors, pending };
  return { ok: false, value, errors, pending, field, error: errors[field] };
})(queries);
export const filled = (form: object) => ((fields, fallbacks) => {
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
  let errors = isList ? [] : {};
  let field;
  for (const key of isList ? value.keys() : Object.keys(value)) {
    const item = value[key];
    if (item == null || item === "") {
      const error = "missing";
      if (key === "__proto__") errors = { ...errors, [key]: error };
      else errors[key] = error;
      if ({}.hasOwnProperty.call(fallbacks, key)) {
        value[key] = fallbacks[key];
      } else {
        field = field ?? key;
        value[key] = void 0;
      }
    } else {
      value[key] = item;
    }
  }
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})({ ...form }, { note: null });
