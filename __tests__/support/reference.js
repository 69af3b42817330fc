// The documented behaviour, as a plain interpreter that shares nothing with `src/`.

const isObject = (x) => Object(x) === x;
const isAbsent = (x) => x === null || x === undefined;
const hasError = (x) => ![null, undefined].includes(x?.error);
const tagged = (tag, expected, valueKey, errorKey, needsValue = false) => ({
  isGood: (x) => isObject(x) && x[tag] === expected && (!needsValue || valueKey in x),
  value: (x) => x[valueKey],
  error: (x) => (errorKey ? x?.[errorKey] : 'missing'),
});

/** `stateOf` says whether a query is good, failed, loading or idle. */
const query = (stateOf, value, error = (x) => x.error) => ({
  stateOf: (x) => (isAbsent(x) ? 'idle' : stateOf(isObject(x) ? x : {})),
  isGood: (x) => isObject(x) && stateOf(x) === 'good',
  value,
  error: (x) => (isObject(x) && stateOf(x) === 'failed' ? error(x) : 'pending'),
});
const waiting = (isIdle) => (isIdle ? 'idle' : 'loading');
const isBareNull = (x) => Object.keys(x).join() === 'error' && x.error === null;

const hasErrors = (x) => !isAbsent(x?.errors) && Object.keys(x.errors).length > 0;
const reportsFailure = (x) =>
  hasError(x) ||
  hasErrors(x) ||
  x.ok === false ||
  x.success === false ||
  x.response?.ok === false ||
  ['error', 'fail', 404].includes(x.status);

/** The state of a query with no tag, if it is good or has failed. */
function untagged(x, keepsData = false) {
  if (x.isPending === true || x.isMutating === true) return undefined;
  const hasData =
    'currentData' in x ? ![x.data, x.currentData].includes(undefined) : x.data !== undefined;
  const isSuccess = x.status === 'success' || (x.status === 'fulfilled' && x.isSuccess === true);
  const hasAnswer = (hasData || isSuccess) && x.fetching !== true && x.complete !== false;
  if (hasAnswer && (keepsData || !reportsFailure(x))) return 'good';
  const isRetry = x.status === 'loading' || (x.fetching === true && x.operation?.kind === 'query');
  return reportsFailure(x) && !isRetry ? 'failed' : undefined;
}

const KINDS = {
  maybeNone: {
    isGood: (x) => x !== null && x !== undefined,
    value: (x) => x,
    error: () => 'missing',
  },
  maybeEmpty: {
    isGood: (x) => ![null, undefined, '', NaN].includes(x),
    value: (x) => x,
    error: () => 'missing',
  },
  maybeError: tagged('ok', true, 'value', 'error'),
  settled: tagged('status', 'fulfilled', 'value', 'reason'),
  neverthrow: {
    ...tagged('', '', 'value', 'error'),
    isGood: (x) => isObject(x) && typeof x.isOk === 'function' && x.isOk() === true && 'value' in x,
  },
  effectResult: tagged('_tag', 'Success', 'success', 'failure', true),
  effectExit: tagged('_tag', 'Success', 'value', 'cause', true),
  either: tagged('_tag', 'Right', 'right', 'left'),
  option: tagged('_tag', 'Some', 'value'),
  trueMyth: tagged('isOk', true, 'value', 'error'),
  zod: tagged('success', true, 'data', 'error', true),
  standardSchema: {
    ...tagged('', '', 'value', 'issues'),
    isGood: (x) => isObject(x) && Object.hasOwn(x, 'value') && !x.issues && !('error' in x),
  },
  dataError: {
    isGood: (x) =>
      isObject(x) &&
      ('data' in x || isBareNull(x)) &&
      !reportsFailure(x) &&
      !(x.isPending || x.isFetching || x.isLoading || x.loading || x.fetching || x.isMutating),
    value: (x) => x.data,
    error(x) {
      if (hasError(x) && (x.error !== '' || !x.response)) return x.error;
      if (hasErrors(x) && !hasError(x)) return x.errors;
      return x?.response ?? ([x?.ok, x?.success, x?.status].every(isAbsent) ? undefined : x);
    },
  },
  query: query(
    ({ status, fetchStatus }) =>
      ({ success: 'good', error: 'failed', idle: 'idle' })[status] ??
      waiting(fetchStatus === 'idle'),
    (x) => x.data,
  ),
  queryData: query(
    (x) => {
      const keepsData =
        'isValidating' in x ||
        ('asyncStatus' in x && 'refetch' in x) ||
        ('isRefetching' in x && !('status' in x) && x.data !== null) ||
        (x.errorUpdateCount > 0 && (x.fetchStatus !== 'idle' || x.failureReason === x.error));
      const isLoading = x.isLoading ?? x.isMutating ?? x.fetchStatus !== 'idle';
      return untagged(x, keepsData) ?? waiting(x.status === 'idle' || !isLoading);
    },
    (x) => x.data,
    (x) => x.error ?? x.errors,
  ),
  swr: query(
    (x) => {
      const isQuiet =
        (x.isLoading ?? x.isMutating ?? x.loading ?? x.fetching) === false && !x.isFetching;
      return (
        untagged(x) ??
        waiting(x.status === 'idle' || x.complete === false || x.networkStatus === 7 || isQuiet)
      );
    },
    (x) => x.data,
    (x) => x.error ?? x.errors,
  ),
  rtkQuery: query(
    (x) => {
      if (hasError(x)) return x.isFetching === true ? 'loading' : 'failed';
      const isSuccess = x.fulfilledTimeStamp || (x.status === 'fulfilled' && x.isSuccess);
      if (x.currentData !== undefined || isSuccess) return 'good';
      return waiting((x.isFetching ?? x.isLoading) === false);
    },
    (x) => ('currentData' in x ? x.currentData : x.data),
  ),
  apollo: query(
    (x) => {
      if (hasError(x)) return 'failed';
      if (x.dataState === 'complete') return 'good';
      return waiting(x.loading === false || x.networkStatus === 7 || x.complete === false);
    },
    (x) => x.data,
  ),
  urql: query(
    (x) => {
      if (hasError(x) && x.hasNext === false && x.operation?.kind !== 'query') return 'failed';
      if (x.fetching !== false) return 'loading';
      if (hasError(x)) return 'failed';
      if (x.hasNext === true && x.operation?.kind !== 'subscription') return 'loading';
      return [null, undefined].includes(x.data) ? 'idle' : 'good';
    },
    (x) => x.data,
  ),
  vueQuery: query(
    ({ status, asyncStatus, fetchStatus = asyncStatus, data }) => {
      if (status?.value === 'error') return 'failed';
      if (status?.value === 'success' && (data?.value !== undefined || fetchStatus)) return 'good';
      return waiting(fetchStatus?.value === 'idle' || ['idle', 'success'].includes(status?.value));
    },
    (x) => x.data?.value,
    (x) => x.error?.value,
  ),
  gathered: query(
    ({ ok, pending, error }) => {
      if (ok === true) return 'good';
      return ok === false && !(pending === true && error === 'pending') ? 'failed' : 'idle';
    },
    (x) => x.value,
  ),
};

// Records are maps here, so that no key is special. `declared` is set where the build reads the type.

function partition(spec, wrapper, declared) {
  const values = new Map([...wrapper].filter(([name]) => !declared || declared.includes(name)));
  const errors = new Map();
  for (const [name, kind] of spec) {
    const { isGood, value, error } = KINDS[kind];
    const field = wrapper.get(name);
    values.delete(name);
    if (isGood(field)) values.set(name, value(field));
    else errors.set(name, error(field));
  }
  return { values, errors };
}

function convert(spec, wrapper, declared) {
  const { values, errors } = partition(spec, wrapper, declared);
  return errors.size === 0 ? { ok: true, value: values } : { ok: false, error: wrapper };
}

async function arrive(spec, pending) {
  const wrapper = new Map(pending);
  for (const [name, kind] of spec) {
    const field = pending.get(name);
    wrapper.set(name, kind === 'settled' ? (await Promise.allSettled([field]))[0] : await field);
  }
  return wrapper;
}

async function convertAsync(spec, pending, declared) {
  const copied = new Map([...pending].filter(([name]) => !declared || declared.includes(name)));
  return convert(spec, await arrive(spec, copied), declared);
}

/** `kinds` is a kind, or a spec. A list is a map from numbers. */
function specOf(kinds, fields) {
  const spec =
    typeof kinds === 'string' ? new Map([...fields.keys()].map((k) => [k, kinds])) : kinds;
  const order = Object.keys(Object.fromEntries(spec));
  return new Map([...spec].toSorted(([a], [b]) => order.indexOf(`${a}`) - order.indexOf(`${b}`)));
}

function gather(kinds, fields, fallbacks) {
  const spec = specOf(kinds, fields);
  const { values: value, errors } = partition(spec, fields);
  for (const name of errors.keys()) value.set(name, fallbacks.get(name));

  const stateOf = (name) => KINDS[spec.get(name)].stateOf?.(fields.get(name)) ?? 'failed';
  const blocking = [...errors.keys()].filter((name) => !fallbacks.has(name));
  const field = blocking.find((name) => stateOf(name) === 'failed') ?? blocking[0];
  const used = typeof kinds === 'string' ? [kinds] : [...spec.values()];
  return {
    ok: blocking.length === 0,
    value,
    errors,
    ...(used.some((kind) => KINDS[kind].stateOf) && {
      pending: [...errors.keys()].some((name) =>
        name === field ? stateOf(name) !== 'failed' : stateOf(name) === 'loading',
      ),
    }),
    ...(blocking.length > 0 && { field, error: errors.get(field) }),
  };
}

async function gatherAsync(kinds, fields, fallbacks) {
  return gather(kinds, await arrive(specOf(kinds, fields), fields), fallbacks);
}

function sift(kind, items, fields) {
  const { isGood, value, error, stateOf = () => 'failed' } = KINDS[kind];
  const rest = fields
    .map((field, index) => ({ field, index }))
    .filter(({ field }) => !isGood(field));
  // A result of `gather` that waits does not say whether it is idle.
  const waits = kind === 'gathered' ? 'idle' : 'loading';
  return {
    values: fields.filter(isGood).map(value),
    failures: rest
      .filter(({ field }) => stateOf(field) === 'failed')
      .map(({ field, index }) => ({ item: items[index], index, error: error(field) })),
    ...(KINDS[kind].stateOf && {
      pending: rest.some(({ field }) => !isAbsent(field) && stateOf(field) === waits),
    }),
  };
}

async function siftAsync(kind, items, fields) {
  return sift(kind, items, await Promise[kind === 'settled' ? 'allSettled' : 'all'](fields));
}

module.exports = {
  KINDS,
  partition,
  convert,
  convertAsync,
  gather,
  gatherAsync,
  useGather: gather,
  sift,
  siftAsync,
};
