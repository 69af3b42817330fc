
export const toFoo = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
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
    let base = Object.getPrototypeOf(wrapper);
    while (base && base !== Object.prototype) {
      const names = Object.getOwnPropertyNames(base);
      base = Object.getPrototypeOf(base);
      if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
        throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
      }
    }
    return { ok: true, value: { ...wrapper } };
  }) => { var errPerField; return convert; })(),
  (() => { switch (((wrapper) => {
    let base = Object.getPrototypeOf(wrapper);
    while (base && base !== Object.prototype) {
      const names = Object.getOwnPropertyNames(base);
      base = Object.getPrototypeOf(base);
      if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
        throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
      }
    }
    return { ok: true, value: { ...wrapper } };
  })) { default: let errPerField; } return () => ({ ok: true }); })(),
  (() => { for (const errPerField of []); return (wrapper) => {
    let base = Object.getPrototypeOf(wrapper);
    while (base && base !== Object.prototype) {
      const names = Object.getOwnPropertyNames(base);
      base = Object.getPrototypeOf(base);
      if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
        throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
      }
    }
    return { ok: true, value: { ...wrapper } };
  }; })(),
  (() => { for (const errPerField in {}); return (wrapper) => {
    let base = Object.getPrototypeOf(wrapper);
    while (base && base !== Object.prototype) {
      const names = Object.getOwnPropertyNames(base);
      base = Object.getPrototypeOf(base);
      if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
        throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
      }
    }
    return { ok: true, value: { ...wrapper } };
  }; })(),
  (() => { for (let errPerField; false; ); return (wrapper) => {
    let base = Object.getPrototypeOf(wrapper);
    while (base && base !== Object.prototype) {
      const names = Object.getOwnPropertyNames(base);
      base = Object.getPrototypeOf(base);
      if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
        throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
      }
    }
    return { ok: true, value: { ...wrapper } };
  }; })(),
];
