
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
    } else if ((item?.isInitialLoading ?? item?.fetchStatus !== "idle") || item.isPaused === true) {
      pending = true;
    }
  }
  return { values, failures, pending };
})(queries);

export const settleAll = (promises) => (async (items) => {
  const list = [];
  for (const item of items) list.push(item);
  const values = [], failures = [];
  await Promise.all(list.map(async (item, index) => {
    try {
      values[index] = await item;
    } catch (error) {
      failures[index] = { item, index, error };
    }
  }));
  return { values: values.filter(() => true), failures: failures.filter(() => true) };
})(promises);

export const loadUsers = (ids, getUser) => (async (items, run, options) => {
  const concurrency = options?.concurrency;
  if (
    concurrency !== void 0 &&
    concurrency !== Infinity &&
    !(Number.isInteger(concurrency) && concurrency > 0)
  ) {
    throw new RangeError("concurrency must be a positive integer: " + String(concurrency));
  }
  const list = [];
  for (const item of items) list.push(item);
  const values = [], failures = [];
  const start = run ?? ((item) => item);
  let next = 0;
  await Promise.all(list.slice(0, run ? concurrency : void 0).map(async () => {
    while (next < list.length) {
      const index = next, item = list[index];
      next += 1;
      try {
        values[index] = await start(item, index);
      } catch (error) {
        failures[index] = { item, index, error };
      }
    }
  }));
  return { values: values.filter(() => true), failures: failures.filter(() => true) };
})(ids, getUser, { concurrency: 5 });

export const saveAll = (rows, save) => (async (items, run) => {
  const list = [];
  for (const item of items) list.push(item);
  const values = [], failures = [];
  let next = 0;
  await Promise.all(list.map(async () => {
    while (next < list.length) {
      const index = next, item = list[index];
      next += 1;
      let field;
      try {
        field = await run(item, index);
      } catch (error) {
        next = list.length;
        throw error;
      }
      if (field?.ok === true) values[index] = field.value;
      else failures[index] = { item, index, error: field?.error };
    }
  }));
  return { values: values.filter(() => true), failures: failures.filter(() => true) };
})(rows, (row) => save(row));
