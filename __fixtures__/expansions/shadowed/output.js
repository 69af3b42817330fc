
export const toFoo = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};

const own = () => 'own';
export const shadowed = [
  ((errPerField) => errPerField())(own),
  (({ a: [errPerField = own] }) => errPerField())({ a: [] }),
  (() => { { var errPerField = own; } return errPerField(); })(),
  (() => { return errPerField(); function errPerField() { return 'own'; } })(),
  (() => { try { throw own; } catch (errPerField) { return errPerField(); } })(),
  (() => { for (const errPerField of [own]) return errPerField(); })(),
  (function errPerField(again) { return again ? errPerField() : 'own'; })(true),
  { errPerField: own }.errPerField(),
];

export const unshadowed = [
  ((convert = (wrapper) => {
    return { ok: true, value: { ...wrapper } };
  }) => { var errPerField; return convert; })(),
  (() => { switch (((wrapper) => {
    return { ok: true, value: { ...wrapper } };
  })) { default: let errPerField; } return () => ({ ok: true }); })(),
];
