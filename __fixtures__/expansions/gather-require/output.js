
exports.first = (a) => ((fields) => {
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
})([a]);
exports.later = (a) => (async (fields) => {
  const items = await Promise.all([fields[0]]);
  const errors = [];
  let failed;
  const unwrap = (key, item) => {
    if (item != null) return item;
    errors[key] = "missing";
    failed = failed ?? key;
  };
  const value = [unwrap(0, items[0])];
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
})([a]);
