// For each kind: `type` is a field that holds a `V`, as the kind's library would declare it,
// and `error` is what we report for that field.

const tagged = (tag, good, bad) => `{ ${tag}: ${good} } | { ${tag}: ${bad} }`;
const MISSING = "'missing'";
const result = (type, error = 'Error') => ({ type, error });
const query = (type) => ({ type, error: "Error | 'pending'" });

const STATUSES = `${tagged('status', "'success'; data: V", "'error'; error: Error")} | { status: 'pending' }`;
const FALLIBLE = tagged('ok', 'true; value: V', 'false; error: Error');

const KINDS = {
  maybeNone: result('V | null', MISSING),
  maybeEmpty: result("V | '' | undefined", MISSING),
  maybeError: result(FALLIBLE),
  settled: result('PromiseSettledResult<V>', 'unknown'),
  neverthrow: result('{ isOk(): boolean; value: V } | { isOk(): boolean; error: Error }'),
  effectResult: result(tagged('_tag', "'Success'; success: V", "'Failure'; failure: Error")),
  effectExit: result(tagged('_tag', "'Success'; value: V", "'Failure'; cause: Error")),
  either: result(tagged('_tag', "'Right'; right: V", "'Left'; left: Error")),
  option: result(tagged('_tag', "'Some'; value: V", "'None'"), MISSING),
  trueMyth: result(tagged('isOk', 'true; value: V', 'false; error: Error')),
  zod: result(tagged('success', 'true; data: V', 'false; error: Error')),
  standardSchema: result('{ value: V; issues?: undefined } | { issues: Error[] }', 'Error[]'),
  dataError: result(tagged('data', 'V; error: null', 'null; error: Error')),
  query: query(STATUSES),
  queryData: query(STATUSES),
  swr: query('{ data: V | undefined; error: Error | undefined; isLoading: boolean }'),
  rtkQuery: query(
    '{ currentData?: V; error?: Error; isFetching: boolean; isUninitialized: boolean }',
  ),
  apollo: query(tagged('dataState', "'complete'; data: V", "'empty'; error?: Error")),
  urql: query('{ fetching: boolean; data?: V; error?: Error }'),
  vueQuery: query(
    "{ status: { value: 'pending' | 'success' | 'error' }; data: { value: V | undefined }; error: { value: Error | null } }",
  ),
  gathered: query(`(${FALLIBLE}) & { errors: {} }`),
};

/** The name of the type of a field, which takes the value's type as its argument. */
const fieldOf = (kind) => `${kind}Field`;
/** The same for a field that a call awaits. */
const promiseOf = (kind) => (kind === 'settled' ? 'Promise' : `${kind}Promise`);

const FIELD_TYPES = Object.entries(KINDS)
  .map(
    ([kind, { type }]) =>
      `type ${fieldOf(kind)}<V> = ${type}; type ${kind}Promise<V> = Promise<${fieldOf(kind)}<V>>;`,
  )
  .join('\n');

module.exports = { FIELD_TYPES, KINDS, fieldOf, promiseOf };
