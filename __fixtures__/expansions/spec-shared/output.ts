
const spec = Object.freeze({ bar2: 'maybeNone', bar3: 'maybeError' });
const open = { ...Object.freeze({ bar2: 'maybeNone' }), bar3: 'maybeError' } as const;

export const others = [open ? 1 : 0, structuredClone(open), { open }, String(open)];
export const toFoo = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
export const toFooByOpen = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
export const toFooInPlace = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
