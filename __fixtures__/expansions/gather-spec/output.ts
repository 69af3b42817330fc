
const spec = { HOST: 'maybeEmpty', PORT: 'maybeEmpty' } as const;

export const settings = (env: object) => ((fields, fallbacks) => {
  if (
    typeof fields !== "object" ||
    / (Null|Date|WeakMap|WeakSet)]/.test({}.toString.call(fields)) ||
    Symbol.iterator in fields ||
    ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
  ) {
    throw new TypeError("gather takes a record here. Await a promise, and copy a Map or FormData with Object.fromEntries.");
  }
  const value = { ...fields };
  let HOST = fields.HOST;
  let PORT = fields.PORT;
  let field;
  const errors = {};
  if (HOST == null || HOST === "") {
    errors.HOST = "missing";
    field = "HOST";
    HOST = void 0;
  }
  if (PORT == null || PORT === "") {
    errors.PORT = "missing";
    PORT = fallbacks.PORT;
  }
  value.HOST = HOST;
  value.PORT = PORT;
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})(env, { PORT: '80' });
export const written = (user: unknown) => ((fields) => {
  let user = fields.user;
  let pending = false;
  let field, waiting;
  const errors = {};
  if (user?.status !== "success") {
    if (user?.status === "error") {
      errors.user = user.error;
      field = "user";
    } else {
      errors.user = "pending";
      waiting = "user";
      if (!(user?.fetchStatus === "idle")) pending = true;
    }
    user = void 0;
  } else {
    user = user.data;
  }
  const value = { id: fields.id, user };
  if (field == null && waiting != null) {
    field = waiting;
    pending = true;
  }
  if (field == null) return { ok: true, value, errors, pending };
  return { ok: false, value, errors, pending, field, error: errors[field] };
})({ id: 1, user });
export const first = (items: object) => ((fields) => {
  const isList = Array.isArray(fields);
  if (!isList) {
    if (
      typeof fields !== "object" ||
      / (Null|Date|WeakMap|WeakSet)]/.test({}.toString.call(fields)) ||
      Symbol.iterator in fields ||
      ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
    ) {
      throw new TypeError("gather takes a record or an array. Await a promise, and copy a Map or FormData with Object.fromEntries.");
    }
  }
  const value = (isList ? Array.from(fields) : { ...fields });
  let field1 = fields["0"];
  let field;
  const errors = (isList ? [] : {});
  if (field1 == null) {
    errors["0"] = "missing";
    field = (isList ? 0 : "0");
    field1 = void 0;
  }
  value["0"] = field1;
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})(items);
