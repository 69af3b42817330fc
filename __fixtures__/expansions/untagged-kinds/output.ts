
const spec = { text: 'maybeEmpty', answer: 'dataError', hook: 'swr' } as const;

export const convert = (wrapper) => {
  const text = wrapper.text;
  const answer = wrapper.answer;
  const hook = wrapper.hook;
  if (
    text == null || text === "" ||
    answer == null ||
    typeof answer !== "object" ||
    (
      !("data" in answer) &&
      ("isOk" in answer || Object.keys(answer).length !== 1 || answer.error !== null)
    ) ||
    answer.error != null ||
    answer.response?.ok === false ||
    hook?.data === void 0 || hook.error != null || hook.isPending === true
  ) {
    return { ok: false, error: wrapper };
  }
  return { ok: true, value: { ...wrapper, text, answer: answer.data, hook: hook.data } };
};
export const partition = (wrapper) => {
  const values = { ...wrapper };
  const errors = {};
  const text = wrapper.text;
  if (text == null || text === "") {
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
    answer.response?.ok === false
  ) {
    errors.answer = answer?.error ?? answer?.response;
    delete values.answer;
  } else {
    values.answer = answer.data;
  }
  const hook = wrapper.hook;
  if (hook?.data === void 0 || hook.error != null || hook.isPending === true) {
    errors.hook = hook?.error != null ? hook.error : "pending";
    delete values.hook;
  } else {
    values.hook = hook.data;
  }
  return { values, errors };
};
