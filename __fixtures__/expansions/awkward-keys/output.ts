
export const convert = (wrapper) => {
  const field1 = {}.hasOwnProperty.call(wrapper, "__proto__") ? wrapper.__proto__ : void 0;
  const field2 = {}.hasOwnProperty.call(wrapper, "constructor") ? wrapper.constructor : void 0;
  const field3 = wrapper["a-b"];
  const field4 = wrapper["0"];
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (field1 == null || field2 == null || field3?.ok !== true || field4 == null) {
    return { ok: false, error: wrapper };
  }
  const field5 = wrapper["say \"hi\"\n"];
  const field6 = wrapper["名前"];
  const field7 = wrapper.class;
  const field8 = wrapper.wrapper;
  if (field5 == null || field6 == null || field7 == null || field8 == null) {
    return { ok: false, error: wrapper };
  }
  return {
    ok: true,
    value: Object.setPrototypeOf(Object.assign(Object.create(null), wrapper, Object.fromEntries([
      ["__proto__", field1],
      ["constructor", field2],
      ["a-b", field3.value],
      ["0", field4],
      ["say \"hi\"\n", field5],
      ["名前", field6],
      ["class", field7],
      ["wrapper", field8],
    ])), Object.prototype),
  };
};
