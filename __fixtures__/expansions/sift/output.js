
export const parseRows = (lines, Row) => ((items, run) => {
  if (!items?.[Symbol.iterator]) throw new TypeError("items is not iterable");
  const list = Array.from(items);
  const values = [], failures = [];
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    const field = run(item, index);
    if (field?.success === true && "data" in field) values.push(field.data);
    else failures.push({ item, index, error: field?.error });
  }
  return { values, failures };
})(lines, (line) => Row.safeParse(line));

export const loadedUsers = (queries) => ((items) => {
  if (!items?.[Symbol.iterator]) throw new TypeError("items is not iterable");
  const list = Array.from(items);
  const values = [], failures = [];
  let pending = false;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (item?.status === "success") {
      values.push(item.data);
    } else if (item?.status === "error") {
      failures.push({ item, index, error: item.error });
    } else if (
      item != null &&
      item.status !== "idle" &&
      ((item.isInitialLoading ?? item.fetchStatus !== "idle") || item.isPaused === true)
    ) {
      pending = true;
    }
  }
  return { values, failures, pending };
})(queries);

export const settleAll = (promises) => (async (items) => {
  if (!items?.[Symbol.iterator]) throw new TypeError("items is not iterable");
  const list = Array.from(items);
  const values = [], failures = [];
  const ignore = () => {};
  const promises = list.map((item) => {
    const promise = Promise.resolve(item);
    promise.catch(ignore);
    return promise;
  });
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    try {
      values.push(await promises[index]);
    } catch (error) {
      failures.push({ item, index, error });
    }
  }
  return { values, failures };
})(promises);

export const loadUsers = (ids, getUser) => (async (items, run, options) => {
  const concurrency = options?.concurrency;
  if (
    concurrency !== void 0 &&
    concurrency !== Infinity &&
    !(Number.isInteger(concurrency) && concurrency > 0)
  ) {
    const given = typeof concurrency === "string" ? `the string "${concurrency}"` : concurrency;
    throw new RangeError("concurrency must be a positive integer: " + String(given));
  }
  if (!items?.[Symbol.iterator]) throw new TypeError("items is not iterable");
  const list = Array.from(items);
  const values = [], failures = [];
  const start = run ?? ((item) => item);
  list.forEach((item) => {
    if (item?.[Symbol.toStringTag] !== "Promise") return;
    try { Promise.prototype.then.call(item, null, () => {}); } catch {}
  });
  const promises = [];
  const startNext = () => {
    const index = promises.length, item = list[index];
    if (index === list.length) return;
    let promise;
    try {
      promise = Promise.resolve(start(item, index));
    } catch (error) {
      promise = Promise.reject(error);
    }
    promises.push(promise);
    promise.then(startNext, startNext);
  };
  list.slice(0, run ? concurrency : void 0).forEach(startNext);
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    try {
      values.push(await promises[index]);
    } catch (error) {
      failures.push({ item, index, error });
    }
  }
  return { values, failures };
})(ids, getUser, { concurrency: 5 });

export const saveAll = (rows, save) => (async (items, run) => {
  if (!items?.[Symbol.iterator]) throw new TypeError("items is not iterable");
  const list = Array.from(items);
  const values = [], failures = [];
  const promises = [];
  try {
    list.forEach((item, index) => promises.push(run(item, index)));
  } catch (error) {
    promises.unshift(Promise.reject(error));
  }
  const fields = await Promise.all(promises);
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    const field = fields[index];
    if (field?.ok === true) values.push(field.value);
    else failures.push({ item, index, error: field?.error });
  }
  return { values, failures };
})(rows, (row) => save(row));
