"use strict";
var spec = { bar2: 'maybeNone', bar3: 'maybeError' };
exports.toFoo = ((wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
});
exports.toFooByDefault = ((wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
});
