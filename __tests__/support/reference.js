// The documented behaviour, as a plain interpreter that shares nothing with `src/`.

const isObject = (x) => Object(x) === x;
const hasError = (x) => ![null, undefined].includes(x?.error);
const tagged = (tag, expected, valueKey, errorKey, needsValue = false) => ({
  isGood: (x) => isObject(x) && x[tag] === expected && (!needsValue || valueKey in x),
  value: (x) => x[valueKey],
  error: (x) => (errorKey ? x?.[errorKey] : 'missing'),
});

const KINDS = {
  maybeNone: {
    isGood: (x) => x !== null && x !== undefined,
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
  query: {
    ...tagged('status', 'success', 'data'),
    error: (x) => (x?.status === 'error' ? x.error : 'pending'),
    isLoading: (x) => x?.status !== 'error',
  },
  maybeEmpty: {
    isGood: (x) => ![null, undefined, ''].includes(x),
    value: (x) => x,
    error: () => 'missing',
  },
  dataError: {
    isGood: (x) => isObject(x) && 'data' in x && !hasError(x) && x.response?.ok !== false,
    value: (x) => x.data,
    error: (x) => (hasError(x) ? x.error : x?.response),
  },
  swr: {
    isGood: (x) => isObject(x) && x.data !== undefined && !hasError(x),
    value: (x) => x.data,
    error: (x) => (hasError(x) ? x.error : 'pending'),
    isLoading: (x) => !hasError(x),
  },
};

// Records are maps here, so that no key is special. `declared` is set for the derive form.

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

  const isLoading = (name) => KINDS[spec.get(name)].isLoading?.(fields.get(name)) ?? false;
  const blocking = [...errors.keys()].filter((name) => !fallbacks.has(name));
  const field = blocking.find((name) => !isLoading(name)) ?? blocking[0];
  const used = typeof kinds === 'string' ? [kinds] : [...spec.values()];
  return {
    ok: blocking.length === 0,
    value,
    errors,
    ...(used.some((kind) => KINDS[kind].isLoading) && {
      pending: [...errors.keys()].some(isLoading),
    }),
    ...(blocking.length > 0 && { field, error: errors.get(field) }),
  };
}

async function gatherAsync(kinds, fields, fallbacks) {
  return gather(kinds, await arrive(specOf(kinds, fields), fields), fallbacks);
}

module.exports = { KINDS, partition, convert, convertAsync, gather, gatherAsync };
