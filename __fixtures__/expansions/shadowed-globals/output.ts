
export function hidden(fields: object, Array: 0, Object: 0, Promise: 0, Symbol: 0, TypeError: 0) {
  return [(async (fields) => {
    const Promise = (async () => {})().constructor;
    const Object = {}.constructor;
    const Symbol = {}.constructor.getOwnPropertySymbols([].constructor)[0].constructor;
    const Array = [].constructor;
    const isList = Array.isArray(fields);
    if (!isList) {
      if (
        ({}.toString.call(fields) !== "[object Object]" && !/ (Module|DOMStringMap|Storage)]/.test({}.toString.call(fields))) ||
        Symbol.iterator in fields ||
        ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
      ) {
        const TypeError = (() => { try { return null.key; } catch (error) { return error.constructor; } })();
        throw new TypeError("gather takes a record or an array. Await a promise, copy a Map or FormData with Object.fromEntries, and read other objects with a spec.");
      }
    }
    const keys = isList ? null : Object.keys(fields);
    let value = isList ? Array.from(fields) : {};
    let errors = isList ? [] : {};
    const items = await Promise.allSettled(isList ? value : Object.values(fields));
    let field;
    for (let index = 0; index < (keys ?? value).length; index++) {
      const key = isList ? index : keys[index];
      const item = items[index];
      if (key === "__proto__") value = { ...value, [key]: item };
      if (item?.status !== "fulfilled") {
        if (key === "__proto__") errors = { ...errors, [key]: item };
        errors[key] = item?.reason;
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
