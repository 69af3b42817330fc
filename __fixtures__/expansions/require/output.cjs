const before = 1, after = 2;

exports.sum = before + after;
exports.toFoo = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
exports.toFooRenamed = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
exports.toFooWhole = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
exports.toFooMember = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
exports.toFooPicked = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
