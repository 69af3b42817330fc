
export const seen = []
const note = (value) => (seen.push(value), value)

export function* steps() {
  return ((value, fallbacks) => {
    const errors = {};
    let field;
    const a = value.a;
    if (a == null) {
      errors.a = "missing";
      value.a = fallbacks.a;
    }
    const b = value.b;
    if (b == null) {
      errors.b = "missing";
      value.b = void 0;
      field = "b";
    }
    const c = value.c;
    if (c == null) {
      errors.c = "missing";
      value.c = void 0;
      field = field ?? "c";
    }
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })(// the fields
    ({ a: note(this.a), b: note(yield), c: note(arguments[0]) }), { a: note('spare') })
}

const last = note
;((value) => {
  const errors = {};
  let field;
  const inner = value.inner;
  if (inner?.ok !== true) {
    errors.inner = inner?.error;
    value.inner = void 0;
    field = "inner";
  } else {
    value.inner = inner.value;
  }
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})({
  inner: ((value) => {
    const errors = [];
    let field;
    const field1 = value[0];
    if (field1 == null) {
      errors[0] = "missing";
      value[0] = void 0;
      field = 0;
    }
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })([note('nested')]),
}).value.inner.forEach(last)
