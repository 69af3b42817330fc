// What a function does with the result `r`. `k` is a key of the fields.
// Each use gets the shape, and gives a body, or a `body` and what its `caller` does with `got`.

const at = (object, { key }) => `${object}[${key === '0' ? key : `'${key}'`}]`;

/** For a result whose `value` is the unwrapped fields if it is `ok`. */
const OF_VALUE = {
  result: () => 'return r;',
  'as-result': () => 'const same: m.Result<unknown, unknown> = r;',
  value: () => 'if (!r.ok) throw r.error; return r.value;',
  'value-plain': ({ plain }) => `if (r.ok) { const value: ${plain} = r.value; }`,
  'value-key': (shape) => `if (r.ok) ${at('r.value', shape)}.toFixed();`,
  'value-index': () => 'if (r.ok) return r.value[k];',
  'value-index-number': () => 'if (r.ok) { const n: number = r.value[k]; }',
  'value-write': () => 'if (r.ok) r.value[k] = r.value[k];',
  'value-for-in': () => 'if (r.ok) for (const key in r.value) void r.value[key];',
  'value-for-in-fields': () => 'if (r.ok) for (const key in p) void r.value[key];',
  'value-values': () => 'if (r.ok) return Object.values(r.value);',
  'value-numbers': () => 'if (r.ok) return Object.values<number>(r.value);',
  'value-spread': () => 'if (r.ok) return { ...r.value, more: 1 };',
  'caller-value': (shape) => ({
    body: 'if (!r.ok) throw r.error; return r.value;',
    caller: `${at('got', shape)}.toFixed();`,
  }),
  'caller-result': (shape) => ({
    body: 'return r;',
    caller: `if (got.ok) ${at('got.value', shape)}.toFixed();`,
  }),
};

const OF_ERRORS = {
  errors: () => 'return r.errors;',
  'errors-key': (shape) => `return ${at('r.errors', shape)};`,
  'errors-index': () => 'return r.errors[k];',
  'errors-record': ({ keys }) => `const errors: { [P in ${keys}]?: unknown } = r.errors;`,
  'errors-for-in': () => 'for (const key in r.errors) void r.errors[key];',
  'errors-entries': () => 'return Object.entries(r.errors);',
  'caller-errors': (shape) => ({ body: 'return r.errors;', caller: `void ${at('got', shape)};` }),
};

const OF_GATHER = {
  ...OF_VALUE,
  ...OF_ERRORS,
  destructured: ({ plain }) => `const { ok, value } = r; if (ok) { const all: ${plain} = value; }`,
  'value-anyway': () => 'return r.value[k];',
  'value-partial': ({ plain }) => `const part: Partial<${plain}> = r.value;`,
  'value-map': () => 'if (r.ok) return r.value.map((item) => item);',
  'errors-typed': ({ keys, error }) =>
    `const errors: Partial<Record<${keys}, ${error}>> = r.errors;`,
  'errors-index-typed': ({ error }) => `const error: ${error} | undefined = r.errors[k];`,
  'errors-for-each': () => 'r.errors.forEach((error) => error);',
  'errors-at-field': () => 'if (!r.ok) return r.errors[r.field];',
  'field-text': () => 'if (!r.ok) return `${r.field} failed`;',
  'field-key': ({ keys }) => `if (!r.ok) { const field: ${keys} = r.field; }`,
  'field-index': () => 'if (!r.ok) return p[r.field];',
  'error-typed': ({ error }) => `if (!r.ok) { const error: ${error} = r.error; }`,
  pending: () => 'if (r.pending) return;',
  gathered: ({ gathered }) => ({ returns: gathered, body: 'return r;' }),
  'gathered-call': ({ gathered, call }) => ({ returns: gathered, body: `return ${call};` }),
  'gathered-mapped': ({ gatheredMapped, call }) => ({
    returns: gatheredMapped,
    body: `return ${call};`,
  }),
  'gathered-argument': ({ kinds }) =>
    `return (<W extends object>(all: m.Gathered<${kinds}, W>) => all.ok)(r);`,
  'caller-field': () => ({ body: 'return r;', caller: 'if (!got.ok) got.field.toString();' }),
};

const OF_CONVERTER = {
  ...OF_VALUE,
  'error-is-wrapper': ({ type }) => `if (!r.ok) { const wrapper: ${type} = r.error; }`,
  'error-key': (shape) => `if (!r.ok) return ${at('r.error', shape)};`,
};

const OF_PARTITION = {
  ...OF_ERRORS,
  result: () => 'return r;',
  'values-key': (shape) => `${at('r.values', shape)}?.toFixed();`,
  'values-partial': ({ plain }) => `const part: Partial<${plain}> = r.values;`,
};

const OF_SIFT = {
  result: () => 'return r;',
  'as-sifted': () => 'const same: m.Sifted<unknown> = r;',
  values: () => 'const numbers: number[] = r.values;',
  'values-push': () => 'r.values.push(1);',
  item: ({ type }) => `const items: (${type})[number][] = r.failures.map(({ item }) => item);`,
  'error-typed': ({ error }) => `const errors: (${error})[] = r.failures.map((f) => f.error);`,
  'caller-values': () => ({ body: 'return r.values;', caller: 'const all: unknown[] = got;' }),
};

module.exports = { OF_GATHER, OF_CONVERTER, OF_PARTITION, OF_SIFT };
