
export function hidden(fields: object, Array: 0, Object: 0, Promise: 0, Symbol: 0, TypeError: 0) {
  return [(async (fields) => {
    const Array2 = [].constructor;
    const Object2 = {}.constructor;
    const Promise2 = (async () => {})().constructor;
    const Symbol2 = {}.constructor.getOwnPropertySymbols([].constructor)[0].constructor;
    const TypeError2 = (() => { try { return null.key; } catch (error) { return error.constructor; } })();
    const isList = Array2.isArray(fields);
    let base = !isList && Object2.getPrototypeOf(fields == null || fields[Symbol2.iterator] ? [] : fields);
    while (base && base !== Object2.prototype && !(base.constructor?.name === "Storage" && base.getItem)) {
      const names = Object2.getOwnPropertyNames(base);
      base = Object2.getPrototypeOf(base);
      if (base && names.some((name) => name !== "constructor")) {
        throw new TypeError2("gather takes a record or an array, not a promise or an instance. Name its fields, or pass plain data.");
      }
    }
    const errors = isList ? [] : {};
    let failed;
    const unwrap = (key, item) => {
      if (item.status === "fulfilled") return item.value;
      if (key === "__proto__") {
        Object2.defineProperty(errors, key, { writable: true, enumerable: true, configurable: true });
      }
      errors[key] = item.reason;
      failed = failed ?? key;
    };
    let value = {};
    if (!isList) {
      const keys = Object2.keys(fields);
      const items = await Promise2.allSettled(Object2.values(fields));
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index];
        if (key === "__proto__") {
          Object2.defineProperty(value, key, { writable: true, enumerable: true, configurable: true });
        }
        value[key] = unwrap(key, items[index]);
      }
    } else {
      value = (await Promise2.allSettled(fields)).map((item, index) => unwrap(index, item));
    }
    if (failed == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field: failed, error: errors[failed] };
  }).call(null, fields), (async (pending) => {
    const Object2 = {}.constructor;
    const Promise2 = (async () => {})().constructor;
    const Symbol2 = {}.constructor.getOwnPropertySymbols([].constructor)[0].constructor;
    const TypeError2 = (() => { try { return null.key; } catch (error) { return error.constructor; } })();
    let base = Object2.getPrototypeOf(pending);
    while (base && base !== Object2.prototype) {
      const names = Object2.getOwnPropertyNames(base);
      base = Object2.getPrototypeOf(base);
      if (base && (names.some((name) => name !== "constructor") || Symbol2.iterator in pending)) {
        throw new TypeError2("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
      }
    }
    const wrapper = { ...pending };
    [wrapper.a] = await Promise2.allSettled([wrapper.a ?? pending.a]);
    const a = wrapper.a;
    if (a?.status !== "fulfilled") return { ok: false, error: wrapper };
    return { ok: true, value: { ...wrapper, a: a.value } };
  })(fields)];
}

export function onlyTypes(fields: object) {
  interface Promise {}
  return (async (pending) => {
    let base = Object.getPrototypeOf(pending);
    while (base && base !== Object.prototype) {
      const names = Object.getOwnPropertyNames(base);
      base = Object.getPrototypeOf(base);
      if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in pending)) {
        throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
      }
    }
    const wrapper = { ...pending };
    [wrapper.a] = await Promise.allSettled([wrapper.a ?? pending.a]);
    const a = wrapper.a;
    if (a?.status !== "fulfilled") return { ok: false, error: wrapper };
    return { ok: true, value: { ...wrapper, a: a.value } };
  })(fields);
}
