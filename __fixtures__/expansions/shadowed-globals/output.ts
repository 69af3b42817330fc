
export function hidden(fields: object, Array: 0, Object: 0, Promise: 0, Symbol: 0, TypeError: 0) {
  return [(async (fields) => {
    const Array2 = [].constructor;
    const Object2 = {}.constructor;
    const Promise2 = (async () => {})().constructor;
    const Symbol2 = {}.constructor.getOwnPropertySymbols([].constructor)[0].constructor;
    const TypeError2 = (() => { try { return null.key; } catch (error) { return error.constructor; } })();
    const isList = Array2.isArray(fields);
    const isRecord =
      !isList &&
      / (Object|Module|DOMStringMap|Storage)]/.test({}.toString.call(fields)) &&
      !(Symbol2.iterator in fields) &&
      !Object2.getPrototypeOf(fields)?.then;
    if (!isList && !isRecord) {
      throw new TypeError2("gather takes a record or an array. Await or copy this, or read it with a spec.");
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
    if (isRecord) {
      const keys = Object2.keys(fields);
      const items = await Promise2.allSettled(Object2.values(fields));
      keys.forEach((key, index) => {
        if (key === "__proto__") {
          Object2.defineProperty(value, key, { writable: true, enumerable: true, configurable: true });
        }
        value[key] = unwrap(key, items[index]);
      });
    } else {
      value = (await Promise2.allSettled(fields)).map((item, index) => unwrap(index, item));
    }
    if (failed == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field: failed, error: errors[failed] };
  }).call(null, fields), (async (pending) => {
    const Promise2 = (async () => {})().constructor;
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
    const wrapper = { ...pending };
    [wrapper.a] = await Promise.allSettled([wrapper.a ?? pending.a]);
    const a = wrapper.a;
    if (a?.status !== "fulfilled") return { ok: false, error: wrapper };
    return { ok: true, value: { ...wrapper, a: a.value } };
  })(fields);
}
