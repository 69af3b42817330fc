// The documented behaviour, as a plain interpreter that shares nothing with `src/`.

const isObject = (x) => Object(x) === x;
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

async function convertAsync(spec, pending, declared) {
  const wrapper = new Map([...pending].filter(([name]) => !declared || declared.includes(name)));
  for (const [name, kind] of spec) {
    const field = pending.get(name);
    wrapper.set(name, kind === 'settled' ? (await Promise.allSettled([field]))[0] : await field);
  }
  return convert(spec, wrapper, declared);
}

module.exports = { KINDS, partition, convert, convertAsync };
