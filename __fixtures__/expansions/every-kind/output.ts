
const spec = {
  maybeNone: 'maybeNone',
  maybeError: 'maybeError',
  settled: 'settled',
  neverthrow: 'neverthrow',
  effectResult: 'effectResult',
  effectExit: 'effectExit',
  either: 'either',
  option: 'option',
  trueMyth: 'trueMyth',
  zod: 'zod',
  standardSchema: 'standardSchema',
  query: 'query',
} as const;

export const convert = (wrapper) => {
  const maybeNone = wrapper.maybeNone;
  const maybeError = wrapper.maybeError;
  const settled = wrapper.settled;
  const neverthrow = wrapper.neverthrow;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (
    maybeNone == null ||
    maybeError?.ok !== true ||
    settled?.status !== "fulfilled" ||
    typeof neverthrow?.isOk !== "function" || neverthrow.isOk() !== true || !("value" in neverthrow)
  ) {
    return { ok: false, error: wrapper };
  }
  const effectResult = wrapper.effectResult;
  const effectExit = wrapper.effectExit;
  const either = wrapper.either;
  const option = wrapper.option;
  if (
    effectResult?._tag !== "Success" || !("success" in effectResult) ||
    effectExit?._tag !== "Success" || !("value" in effectExit) ||
    either?._tag !== "Right" ||
    option?._tag !== "Some"
  ) {
    return { ok: false, error: wrapper };
  }
  const trueMyth = wrapper.trueMyth;
  const zod = wrapper.zod;
  const standardSchema = wrapper.standardSchema;
  const query = wrapper.query;
  if (
    trueMyth?.isOk !== true ||
    zod?.success !== true || !("data" in zod) ||
    standardSchema == null || !{}.hasOwnProperty.call(standardSchema, "value") || standardSchema.issues != null || "error" in standardSchema ||
    query?.status !== "success"
  ) {
    return { ok: false, error: wrapper };
  }
  return {
    ok: true,
    value: {
      ...wrapper,
      maybeNone,
      maybeError: maybeError.value,
      settled: settled.value,
      neverthrow: neverthrow.value,
      effectResult: effectResult.success,
      effectExit: effectExit.value,
      either: either.right,
      option: option.value,
      trueMyth: trueMyth.value,
      zod: zod.data,
      standardSchema: standardSchema.value,
      query: query.data,
    },
  };
};
export const partition = (wrapper) => {
  const values = { ...wrapper };
  const errors = {};
  const maybeNone = wrapper.maybeNone;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (maybeNone == null) {
    errors.maybeNone = "missing";
    delete values.maybeNone;
  } else {
    values.maybeNone = maybeNone;
  }
  const maybeError = wrapper.maybeError;
  if (maybeError?.ok !== true) {
    errors.maybeError = maybeError?.error;
    delete values.maybeError;
  } else {
    values.maybeError = maybeError.value;
  }
  const settled = wrapper.settled;
  if (settled?.status !== "fulfilled") {
    errors.settled = settled?.reason;
    delete values.settled;
  } else {
    values.settled = settled.value;
  }
  const neverthrow = wrapper.neverthrow;
  if (typeof neverthrow?.isOk !== "function" || neverthrow.isOk() !== true || !("value" in neverthrow)) {
    errors.neverthrow = neverthrow?.error;
    delete values.neverthrow;
  } else {
    values.neverthrow = neverthrow.value;
  }
  const effectResult = wrapper.effectResult;
  if (effectResult?._tag !== "Success" || !("success" in effectResult)) {
    errors.effectResult = effectResult?.failure;
    delete values.effectResult;
  } else {
    values.effectResult = effectResult.success;
  }
  const effectExit = wrapper.effectExit;
  if (effectExit?._tag !== "Success" || !("value" in effectExit)) {
    errors.effectExit = effectExit?.cause;
    delete values.effectExit;
  } else {
    values.effectExit = effectExit.value;
  }
  const either = wrapper.either;
  if (either?._tag !== "Right") {
    errors.either = either?.left;
    delete values.either;
  } else {
    values.either = either.right;
  }
  const option = wrapper.option;
  if (option?._tag !== "Some") {
    errors.option = "missing";
    delete values.option;
  } else {
    values.option = option.value;
  }
  const trueMyth = wrapper.trueMyth;
  if (trueMyth?.isOk !== true) {
    errors.trueMyth = trueMyth?.error;
    delete values.trueMyth;
  } else {
    values.trueMyth = trueMyth.value;
  }
  const zod = wrapper.zod;
  if (zod?.success !== true || !("data" in zod)) {
    errors.zod = zod?.error;
    delete values.zod;
  } else {
    values.zod = zod.data;
  }
  const standardSchema = wrapper.standardSchema;
  if (standardSchema == null || !{}.hasOwnProperty.call(standardSchema, "value") || standardSchema.issues != null || "error" in standardSchema) {
    errors.standardSchema = standardSchema?.issues;
    delete values.standardSchema;
  } else {
    values.standardSchema = standardSchema.value;
  }
  const query = wrapper.query;
  if (query?.status !== "success") {
    errors.query = query?.status === "error" ? query.error : "pending";
    delete values.query;
  } else {
    values.query = query.data;
  }
  return { values, errors };
};
