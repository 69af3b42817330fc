
export const toLink = (text: string) =>
  ((wrapper) => {
    const url = wrapper.url;
    if (url?.ok !== true) return { ok: false, error: wrapper };
    return { ok: true, value: { ...wrapper, url: url.value } };
  })({ text, url: ((run) => {
    try {
      return { ok: true, value: run() };
    } catch (error) {
      return { ok: false, error };
    }
  })(() => new URL(text)) });

export const parseAll = (lines: string[]) =>
  ((items, run) => {
    if (!items?.[Symbol.iterator]) throw new TypeError("items is not iterable");
    const list = Array.from(items);
    const values = [], failures = [];
    for (let index = 0; index < list.length; index++) {
      const item = list[index];
      const field = run(item, index);
      if (field?.ok === true) values.push(field.value);
      else failures.push({ item, index, error: field?.error });
    }
    return { values, failures };
  })(lines, (line) => ((run) => {
    try {
      return { ok: true, value: run() };
    } catch (error) {
      return { ok: false, error };
    }
  })(() => JSON.parse(line)));

export const byName = (run: () => unknown) => ((run) => {
  if (typeof run !== "function") {
    throw new TypeError("attempt takes a function, as in attempt(() => ...).");
  }
  try {
    return { ok: true, value: run() };
  } catch (error) {
    return { ok: false, error };
  }
})((run));
