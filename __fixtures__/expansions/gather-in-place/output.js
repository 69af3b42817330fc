
export const seen = []
const note = (value) => (seen.push(value), value)

export function* steps() {
  return ((fields, fallbacks) => {
    let a = fields.a;
    let b = fields.b;
    let c = fields.c;
    let field;
    const errors = {};
    if (a == null) {
      errors.a = "missing";
      a = fallbacks.a;
    }
    if (b == null) {
      errors.b = "missing";
      field = "b";
      b = void 0;
    }
    if (c == null) {
      errors.c = "missing";
      field = field ?? "c";
      c = void 0;
    }
    const value = { a, b, c };
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })(// the fields
    ({ a: note(this.a), b: note(yield), c: note(arguments[0]) }), { a: note('spare') })
}

const last = note
;((fields) => {
  let inner = fields.inner;
  let field;
  const errors = {};
  if (inner?.ok !== true) {
    errors.inner = inner?.error;
    field = "inner";
    inner = void 0;
  } else {
    inner = inner.value;
  }
  const value = { inner };
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})({
  inner: ((fields) => {
    let field1 = fields[0];
    let field;
    const errors = [];
    if (field1 == null) {
      errors[0] = "missing";
      field = 0;
      field1 = void 0;
    }
    const value = [field1];
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })([note('nested')]),
}).value.inner.forEach(last)
