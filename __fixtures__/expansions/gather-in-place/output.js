
export const seen = []
const note = (value) => (seen.push(value), value)

export function* steps() {
  return ((fields, fallbacks) => {
    const errors = {};
    let failed;
    const unwrap = (key, item) => {
      if (item != null) return item;
      errors[key] = "missing";
      if (key in fallbacks) return fallbacks[key];
      failed = failed ?? key;
    };
    const value = { a: unwrap("a", fields.a), b: unwrap("b", fields.b), c: unwrap("c", fields.c) };
    if (failed == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field: failed, error: errors[failed] };
  })(// the fields
    ({ a: note(this.a), b: note(yield), c: note(arguments[0]) }), { a: note('spare') })
}

const last = note
;((fields) => {
  const errors = {};
  let failed;
  const unwrap = (key, item) => {
    if (item?.ok === true) return item.value;
    errors[key] = item?.error;
    failed = failed ?? key;
  };
  const value = { inner: unwrap("inner", fields.inner) };
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
})({
  inner: ((fields) => {
    const errors = [];
    let failed;
    const unwrap = (key, item) => {
      if (item != null) return item;
      errors[key] = "missing";
      failed = failed ?? key;
    };
    const value = [unwrap(0, fields[0])];
    if (failed == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field: failed, error: errors[failed] };
  })([note('nested')]),
}).value.inner.forEach(last)
