
export function hidden(fields: object, Array: 0, Object: 0, Promise: 0, Symbol: 0, TypeError: 0) {
  return [(async (fields) => {
    const Object = {}.constructor;
    const Symbol = {}.constructor.getOwnPropertySymbols([].constructor)[0].constructor;
    const Array = [].constructor;
    const TypeError = (() => { try { return null.key; } catch (error) { return error.constructor; } })();
    const Promise = (async () => {})().constructor;
    const isList = Array.isArray(fields);
    const isRecord =
      !isList &&
      / (Object|Module|DOMStringMap|Storage)]/.test({}.toString.call(fields)) &&
      !(Symbol.iterator in fields) &&
      !Object.getPrototypeOf(fields)?.then;
    if (!isList && !isRecord) {
      throw new TypeError("gather takes a record or an array. Await or copy this, or read it with a spec.");
    }
    const errors = isList ? [] : {};
    let failed;
    const unwrap = (key, item) => {
      if (item.status === "fulfilled") return item.value;
      if (key === "__proto__") {
        Object.defineProperty(errors, key, { writable: true, enumerable: true, configurable: true });
      }
      errors[key] = item.reason;
      failed = failed ?? key;
    };
    let value = {};
    if (isRecord) {
      const keys = Object.keys(fields);
      const items = await Promise.allSettled(Object.values(fields));
      keys.forEach((key, index) => {
        if (key === "__proto__") {
          Object.defineProperty(value, key, { writable: true, enumerable: true, configurable: true });
        }
        value[key] = unwrap(key, items[index]);
      });
    } else {
      value = (await Promise.allSettled(fields)).map((item, index) => unwrap(index, item));
    }
    if (failed == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field: failed, error: errors[failed] };
  }).call(null, fields), (async (pending) => {
    const Promise = (async () => {})().constructor;
    const wrapper = { ...pending };
    [wrapper.a] = await Promise.allSettled([wrapper.a ?? pending.a]);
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
