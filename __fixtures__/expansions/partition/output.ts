import type { ErrPerField } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ bar2: 'maybeNone', bar3: 'maybeError' }> {
  bar1: number;
  bar2: number;
  bar3: number;
  bar4: number;
}

export const bySpec = (wrapper) => {
  const values = { bar1: wrapper.bar1, bar4: wrapper.bar4 };
  const errors = {};
  const bar2 = wrapper.bar2;
  if (bar2 == null) {
    errors.bar2 = "missing";
  } else {
    values.bar2 = bar2;
  }
  const bar3 = wrapper.bar3;
  if (bar3?.ok !== true) {
    errors.bar3 = bar3?.error;
  } else {
    values.bar3 = bar3.value;
  }
  return { values, errors };
};
export const derived = (wrapper) => {
  const values = { bar1: wrapper.bar1, bar4: wrapper.bar4 };
  const errors = {};
  const bar2 = wrapper.bar2;
  if (bar2 == null) {
    errors.bar2 = "missing";
  } else {
    values.bar2 = bar2;
  }
  const bar3 = wrapper.bar3;
  if (bar3?.ok !== true) {
    errors.bar3 = bar3?.error;
  } else {
    values.bar3 = bar3.value;
  }
  return { values, errors };
};
export const inferred = (wrapper) => {
  const values = { ...wrapper };
  const errors = {};
  const bar2 = wrapper.bar2;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (bar2 == null) {
    errors.bar2 = "missing";
    delete values.bar2;
  } else {
    values.bar2 = bar2;
  }
  const bar3 = wrapper.bar3;
  if (bar3?.ok !== true) {
    errors.bar3 = bar3?.error;
    delete values.bar3;
  } else {
    values.bar3 = bar3.value;
  }
  return { values, errors };
};
