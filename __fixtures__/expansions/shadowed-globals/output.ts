
export function hidden(fields: object, Array: 0, Object: 0, Promise: 0, Symbol: 0, TypeError: 0) {
  return [(async (fields) => {
    const Promise = (async () => {})().constructor;
    const Object = {}.constructor;
    const Symbol = {}.constructor.getOwnPropertySymbols([].constructor)[0].constructor;
    const Array = [].constructor;
    const isList = Array.isArray(fields);
    if (!isList) {
      if (
        {}.toString.call(fields) !== "[object Object]" ||
        Symbol.iterator in fields ||
        ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
      ) {
        const TypeError = (() => { try { return null.key; } catch (error) { return error.constructor; } })();
        throw new TypeError("gather takes a record or an array. Await a promise, and copy a Map or FormData with Object.fromEntries.");
      }
    }
    const value = isList ? Array.from(fields) : Object.fromEntries(Object.entries(fields));
    const items = await Promise.allSettled(Object.values(value));
    let index = 0;
    let errors = isList ? [] : {};
    let field;
    for (const key of isList ? value.keys() : Object.keys(value)) {
      const item = items[index++];
      if (item?.status !== "fulfilled") {
        const error = item?.reason;
        if (key === "__proto__") errors = { ...errors, [key]: error };
        else errors[key] = error;
        field = field ?? key;
        value[key] = void 0;
      } else {
        value[key] = item.value;
      }
    }
    if (field == null) return { ok: true, value, errors };
    return { ok: false, value, errors, field, error: errors[field] };
  })(fields), (async (pending) => {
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
