
const spec = { HOST: 'maybeEmpty', PORT: 'maybeEmpty' } as const;

export const settings = (env: object) => ((fields, fallbacks) => {
  if (
    {}.toString.call(fields) !== "[object Object]" ||
    Symbol.iterator in fields ||
    ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
  ) {
    throw new TypeError("gather takes a record here. Await a promise, and copy a Map or FormData with Object.fromEntries.");
  }
  const value = { ...fields };
  const errors = {};
  let field;
  const HOST = fields.HOST;
  if (HOST == null || HOST === "") {
    errors.HOST = "missing";
    value.HOST = void 0;
    field = "HOST";
  } else {
    value.HOST = HOST;
  }
  const PORT = fields.PORT;
  if (PORT == null || PORT === "") {
    errors.PORT = "missing";
    value.PORT = fallbacks.PORT;
  } else {
    value.PORT = PORT;
  }
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})(env, { PORT: '80' });
export const written = (user: unknown) => ((value) => {
  const errors = {};
  let pending = false;
  let field, waiting;
  const user = value.user;
  if (user?.status !== "success") {
    errors.user = user?.status === "error" ? user.error : "pending";
    if (user?.status !== "error") pending = true;
    value.user = void 0;
    if (user?.status !== "error") waiting = "user";
    else field = "user";
  } else {
    value.user = user.data;
  }
  field = field ?? waiting;
  if (field == null) return { ok: true, value, errors, pending };
  return { ok: false, value, errors, pending, field, error: errors[field] };
})({ id: 1, user });
export const first = (items: object) => ((fields) => {
  const isList = Array.isArray(fields);
  if (!isList) {
    if (
      {}.toString.call(fields) !== "[object Object]" ||
      Symbol.iterator in fields ||
      ("then" in fields && !{}.hasOwnProperty.call(fields, "then"))
    ) {
      throw new TypeError("gather takes a record or an array. Await a promise, and copy a Map or FormData with Object.fromEntries.");
    }
  }
  const value = isList ? Array.from(fields) : { ...fields };
  const errors = isList ? [] : {};
  let field;
  const field1 = fields["0"];
  if (field1 == null) {
    errors["0"] = "missing";
    value["0"] = void 0;
    field = (isList ? 0 : "0");
  } else {
    value["0"] = field1;
  }
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})(items);
