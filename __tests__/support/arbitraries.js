const fc = require('fast-check');
const { KINDS } = require('./reference');

const GENERATED_NAMES = [
  'wrapper',
  'pending',
  'value',
  'values',
  'errors',
  'field1',
  'field2',
  ...'fields fallbacks field waiting isList item items key keys index failed hasFailed unwrap base names name plain'.split(
    ' ',
  ),
  ...'run options list failures concurrency next start error'.split(' '),
];
const GLOBALS = [
  'undefined',
  'Promise',
  'Object',
  'Symbol',
  'Array',
  'Reflect',
  'globalThis',
  'TypeError',
  'RangeError',
  'Number',
  'String',
  'Infinity',
];

const key = fc
  .oneof(
    fc.constantFrom('a', 'b', 'ok', 'error', 'then', 'errPerField', '$', '$&', '_a', 'async'),
    fc.constantFrom(...GENERATED_NAMES, ...GLOBALS),
    fc.constantFrom(...Object.getOwnPropertyNames(Object.prototype), '__proto__', '__proto__'),
    fc.constantFrom('class', 'await', 'yield', 'let', 'arguments', 'eval', 'null', 'true', 'enum'),
    fc.constantFrom(
      '',
      '0',
      '-1',
      '1e3',
      'a-b',
      '"',
      "'",
      '\\',
      '\n',
      '\u2028',
      '${a}',
      '</script>',
    ),
    fc.string({ unit: 'binary', maxLength: 3 }),
  )
  .filter((name) => !name.endsWith('?'));

const payload = fc.constantFrom(
  0,
  1,
  '',
  'a',
  'pending',
  false,
  true,
  NaN,
  null,
  undefined,
  new Error('e'),
  {},
);

const SUCCESS = {
  maybeNone: (value) => value,
  maybeError: (value) => ({ ok: true, value }),
  settled: (value) => ({ status: 'fulfilled', value }),
  neverthrow: (value) => ({ isOk: () => true, value }),
  effectResult: (success) => ({ _tag: 'Success', success }),
  effectExit: (value) => ({ _tag: 'Success', value }),
  either: (right) => ({ _tag: 'Right', right }),
  option: (value) => ({ _tag: 'Some', value }),
  trueMyth: (value) => ({ isOk: true, value }),
  zod: (data) => ({ success: true, data }),
  standardSchema: (value) => ({ value }),
  query: (data) => ({ status: 'success', data }),
  maybeEmpty: (value) => value,
  dataError: (data) => ({ data, error: null }),
  queryData: (data) => ({ data }),
  swr: (data) => ({ data }),
  rtkQuery: (currentData) => ({ currentData, isFetching: false }),
  apollo: (data) => ({ dataState: 'complete', data }),
  urql: (data) => ({ fetching: false, data }),
  vueQuery: (value) => ({ status: { value: 'success' }, data: { value } }),
  gathered: (value) => ({ ok: true, value, errors: {} }),
};

const FLAGS = [
  'isLoading',
  'isPending',
  'isFetching',
  'isMutating',
  'loading',
  'fetching',
  'hasNext',
  'pending',
  'complete',
  'isSuccess',
];
const orRef = (...values) => fc.constantFrom(...values, ...values.map((value) => ({ value })));

/** Any mixture of the keys that the kinds look at. */
const jumble = fc.record(
  {
    ok: payload,
    success: payload,
    isOk: fc.constantFrom(
      true,
      false,
      () => true,
      () => false,
      () => 1,
    ),
    status: fc.oneof(fc.constantFrom('fulfilled', 'rejected', 'loading', 'fail', 200, 404), {
      weight: 4,
      arbitrary: orRef('success', 'error', 'pending', 'idle'),
    }),
    fetchStatus: orRef('idle', 'fetching', 'paused'),
    asyncStatus: orRef('idle', 'loading'),
    dataState: fc.constantFrom('complete', 'empty', 'partial'),
    errorUpdateCount: fc.nat(1),
    errors: fc.constantFrom(null, [], {}, ['down'], { name: 'down' }),
    operation: fc.constantFrom({ kind: 'query' }, { kind: 'subscription' }),
    ...Object.fromEntries(
      ['isValidating', 'isRefetching', 'refetch', 'fulfilledTimeStamp'].map((name) => [
        name,
        fc.constant(1),
      ]),
    ),
    failureReason: payload,
    networkStatus: fc.constantFrom(1, 7),
    currentData: payload,
    ...Object.fromEntries(FLAGS.map((name) => [name, fc.boolean()])),
    _tag: fc.constantFrom('Success', 'Failure', 'Right', 'Left', 'Some', 'None'),
    response: fc.constantFrom(null, { ok: true }, { ok: false }, { ok: 0 }),
    issues: fc.constantFrom(undefined, [], ['issue']),
    ...Object.fromEntries(
      ['value', 'data', 'right', 'error', 'reason', 'failure', 'cause', 'left'].map((name) => [
        name,
        payload,
      ]),
    ),
  },
  { requiredKeys: [] },
);

const kinds = fc.constantFrom(...Object.keys(KINDS));
const queries = fc.constantFrom(...Object.keys(KINDS).filter((kind) => KINDS[kind].stateOf));
const ABSENT = Symbol('absent');

function field({ role, kind }) {
  if (role === 'required') return payload;
  if (role !== 'listed') return fc.oneof(payload, fc.constant(ABSENT));
  return fc.oneof(
    { weight: 12, arbitrary: payload.map(SUCCESS[kind]) },
    jumble,
    payload,
    fc.constant(ABSENT),
  );
}

/** A spec for these fields, in their order or in any other. */
function specOf(fields) {
  const pairs = fields.map((f) => [f.name, f.kind]);
  const shuffled = fc.shuffledSubarray(pairs, { minLength: pairs.length });
  return fc.oneof(fc.constant(pairs), shuffled, shuffled).map((all) => new Map(all));
}

/** A spec, the record's other fields, and some wrappers for it. */
const scenario = fc
  .uniqueArray(
    fc.record({
      name: key,
      role: fc.constantFrom(
        'listed',
        'listed',
        'listed',
        'required',
        'optional',
        'undeclared',
        'undeclared',
      ),
      kind: kinds,
    }),
    { selector: ({ name }) => name, maxLength: 12, size: 'max' },
  )
  .chain((fields) => {
    const named = (role) => fields.filter((f) => f.role === role).map((f) => f.name);
    const wrapper = fc
      .tuple(...fields.map(field))
      .map(
        (values) =>
          new Map(fields.map((f, i) => [f.name, values[i]]).filter(([, v]) => v !== ABSENT)),
      );
    return fc.record({
      spec: specOf(fields.filter((f) => f.role === 'listed')),
      required: fc.constant(named('required')),
      optional: fc.constant(named('optional')),
      wrappers: fc.array(wrapper, { minLength: 8, maxLength: 8 }),
    });
  });

/** Kinds, fallbacks and some sets of fields for a call of `gather`, all as maps. */
const gathering = (isList) =>
  fc
    .record({
      // The kinds that load have the most rules, so they come up more often.
      kind: fc.option(fc.oneof(kinds, queries), { freq: 2 }),
      fields: fc.uniqueArray(
        fc.record({
          name: key,
          role: fc.constantFrom('listed', 'listed', 'listed', 'required'),
          kind: fc.oneof(kinds, queries),
          hasFallback: fc.constantFrom(false, false, true),
          fallback: payload,
        }),
        { selector: ({ name }) => name, maxLength: 6, size: 'max' },
      ),
    })
    .chain(({ kind, fields: drawn }) => {
      const fields = drawn.map((f, index) => ({
        ...f,
        ...(isList && { name: index }),
        ...(kind && { role: 'listed', kind }),
      }));
      const listed = fields.filter((f) => f.role === 'listed');
      const item = (f) =>
        fc.oneof(field(f), field(f), jumble).map((v) => (v === ABSENT ? undefined : v));
      const record = fc
        .tuple(...fields.map(item))
        .map((values) => new Map(fields.map((f, i) => [f.name, values[i]])));
      return fc.record({
        kinds: kind ? fc.constant(kind) : specOf(listed),
        fallbacks: fc.constant(
          new Map(listed.filter((f) => f.hasFallback).map((f) => [f.name, f.fallback])),
        ),
        records: fc.array(record, { minLength: 8, maxLength: 8 }),
      });
    });

/** A kind, and some lists of fields for a call of `sift`. */
const sifting = fc.oneof(kinds, queries, fc.constant('settled')).chain((kind) => {
  const item = fc
    .oneof(field({ role: 'listed', kind }), jumble)
    .map((v) => (v === ABSENT ? undefined : v));
  const list = fc.array(item, { maxLength: 12, size: 'max' });
  return fc.record({
    kind: fc.constant(kind),
    lists: fc.array(list, { minLength: 4, maxLength: 4 }),
  });
});

/** Expressions that evaluate to the expression `e`. */
const EXPRESSIONS = [
  (e) => `(${e})`,
  (e) => `((a = ${e}) => a)()`,
  (e) => `((a = ${e}) => { var errPerField; return a })()`,
  (e) => `new (class { a = ${e}\n b = 1 })().a`,
  (e) => `(class { static #a = ${e}; static b = this.#a }).b`,
  (e) => `(<a b={${e}} />).b`,
  (e) => `[${e}][0]`,
  (e) => `({ errPerField: ${e} }).errPerField`,
  (e) => `${e} || null`,
  (e) => `true ? ${e} : null`,
  (e) => `(0, ${e})`,
  (e) => `(() => ${e})()`,
  (e) => `((_, a) => a)\`\${${e}}\``,
  (e) => `errPerField({ a: 'maybeNone' })({ a: ${e} }).value.a`,
  (e) => `((errPerField, a) => errPerField(a))((a) => a, ${e})`,
  (e) => `((${[...GENERATED_NAMES, ...GLOBALS]}) => ${e})()`,
];

/** Statements that hand the expression `e` to `keep`. */
const STATEMENTS = [
  (e) => `keep(${e})`,
  (e) => `const before = keep\nerrPerField({})({ a: ${e} }).value.a.call.call(keep, null, ${e})`,
  (e) => `if (!keep) errPerField({})({}).ok && keep(null)\nelse keep(${e})`,
  (e) => `switch (1) { case 1: keep\nerrPerField({})({}).ok && keep(${e}) }`,
  (e) => `errPerField: for (const a of [${e}]) { keep(a); break errPerField }`,
  (e) => `{ const ${GLOBALS.map((name) => `${name} = 0`)}\nkeep(${e}) }`,
];

/** Puts a call, with its type, somewhere in a TSX program that exports its result as `kept`. */
const surroundings = fc
  .record({
    expressions: fc.array(fc.constantFrom(...EXPRESSIONS), { maxLength: 4 }),
    statement: fc.constantFrom(...STATEMENTS),
    end: fc.constantFrom('\n', ';\n', '\r\n', '; '),
    importAt: fc.nat(5),
  })
  .map(({ expressions, statement, end, importAt }) => ({ type, call }) => {
    const lines = [
      'export let kept',
      'const React = { createElement: (_, props) => props }, keep = (a) => void (kept = a)',
      type,
      ';[0].length',
      `{ ${statement(expressions.reduce((e, wrap) => wrap(e), call))} }`,
    ];
    const load = "import { errPerField, type ErrPerField } from 'err-per-field/macro'";
    return lines.toSpliced(importAt, 0, load).join(end);
  });

module.exports = { scenario, gathering, sifting, surroundings };
