
exports.first = (a) => ((fields) => {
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
})([a]);
exports.later = (a) => (async (fields) => {
  let [field1] = await Promise.all([fields[0]]);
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
})([a]);
