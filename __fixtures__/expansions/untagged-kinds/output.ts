
const spec = { text: 'maybeEmpty', answer: 'dataError', hook: 'swr' } as const;

export const convert = (wrapper) => {
  const text = wrapper.text;
  const answer = wrapper.answer;
  const hook = wrapper.hook;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (
    text == null || text === "" || Number.isNaN(text) ||
    answer == null ||
    typeof answer !== "object" ||
    (
      !("data" in answer) &&
      ("isOk" in answer || Object.keys(answer).length !== 1 || answer.error !== null)
    ) ||
    answer.error != null ||
    Object.keys(answer.errors ?? 0).length !== 0 ||
    [answer.ok, answer.success, answer.response?.ok].includes(false) ||
    /^(?:error|fail|[45]\d\d\b)/.test(answer.status) ||
    [answer.isPending, answer.isFetching, answer.isLoading, answer.loading, answer.fetching, answer.isMutating, answer.isUninitialized].includes(true) ||
    hook == null ||
    [hook.isPending, hook.isMutating, hook.fetching].includes(true) ||
    hook.complete === false ||
    (
      (hook.data === void 0 || (hook.currentData === void 0 && "currentData" in hook)) &&
      hook.status !== "success" &&
      (hook.status !== "fulfilled" || hook.isSuccess !== true)
    ) ||
    hook.error != null ||
    Object.keys(hook.errors ?? 0).length !== 0 ||
    [hook.ok, hook.success, hook.response?.ok].includes(false) ||
    /^(?:error|fail|[45]\d\d\b)/.test(hook.status)
  ) {
    return { ok: false, error: wrapper };
  }
  return { ok: true, value: { ...wrapper, text, answer: answer.data, hook: hook.data } };
};
export const partition = (wrapper) => {
  const values = { ...wrapper };
  const errors = {};
  const text = wrapper.text;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (text == null || text === "" || Number.isNaN(text)) {
    errors.text = "missing";
    delete values.text;
  } else {
    values.text = text;
  }
  const answer = wrapper.answer;
  if (
    answer == null ||
    typeof answer !== "object" ||
    (
      !("data" in answer) &&
      ("isOk" in answer || Object.keys(answer).length !== 1 || answer.error !== null)
    ) ||
    answer.error != null ||
    Object.keys(answer.errors ?? 0).length !== 0 ||
    [answer.ok, answer.success, answer.response?.ok].includes(false) ||
    /^(?:error|fail|[45]\d\d\b)/.test(answer.status) ||
    [answer.isPending, answer.isFetching, answer.isLoading, answer.loading, answer.fetching, answer.isMutating, answer.isUninitialized].includes(true)
  ) {
    errors.answer = (answer?.error === "" ? answer.response ?? "" : answer?.error) ?? (Object.keys(answer?.errors ?? 0).length > 0 ? answer.errors : answer?.response) ?? ((answer?.ok ?? answer?.success ?? answer?.status) == null ? void 0 : answer);
    delete values.answer;
  } else {
    values.answer = answer.data;
  }
  const hook = wrapper.hook;
  if (
    hook == null ||
    [hook.isPending, hook.isMutating, hook.fetching].includes(true) ||
    hook.complete === false ||
    (
      (hook.data === void 0 || (hook.currentData === void 0 && "currentData" in hook)) &&
      hook.status !== "success" &&
      (hook.status !== "fulfilled" || hook.isSuccess !== true)
    ) ||
    hook.error != null ||
    Object.keys(hook.errors ?? 0).length !== 0 ||
    [hook.ok, hook.success, hook.response?.ok].includes(false) ||
    /^(?:error|fail|[45]\d\d\b)/.test(hook.status)
  ) {
    errors.hook = hook != null && ![hook.isPending, hook.isMutating].includes(true) && hook.status !== "loading" && (hook.fetching !== true || hook.operation?.kind !== "query") && (hook.error != null || Object.keys(hook.errors ?? 0).length !== 0 || [hook.ok, hook.success, hook.response?.ok].includes(false) || /^(?:error|fail|[45]\d\d\b)/.test(hook.status)) ? hook.error ?? hook.errors : "pending";
    delete values.hook;
  } else {
    values.hook = hook.data;
  }
  return { values, errors };
};
