// The programs that do not start from a shape of fields: callbacks, `attempt` and `Wrapper`.

/** A group for each row, with a program for each use. Both are given by name. */
const crossed = (prefix, rows, uses, write) =>
  Object.entries(rows).map(([name, row]) => [
    `${prefix} ${name}`,
    Object.entries(uses).map(([use, text]) => [use, write(row, text)]),
  ]);

const SHAPE = "{ id: 1; is: 'circle'; radius: number } | { id: 2; is: 'square'; side: number }";
const AREA = "for (const s of r.values) (s.is === 'circle' ? s.radius : s.side).toFixed();";
const MOVES = "['to', number] | ['by', string]";

/** Callbacks over items that are unions: the kind, the item, the callback, and a use of `r`. */
const CALLBACKS = {
  rest: ['maybeNone', SHAPE, '({ id, ...shape }) => shape', AREA],
  spread: ['maybeNone', SHAPE, '(shape) => ({ ...shape, seen: true })', AREA],
  same: ['maybeNone', `${SHAPE} | null`, '(shape) => shape', AREA],
  narrowed: [
    'maybeNone',
    SHAPE,
    "(s) => (s.is === 'circle' ? s.radius : null)",
    'r.values.push(1);',
  ],
  result: ['maybeError', 'maybeErrorField<number>', '(result) => result', 'r.values[0].toFixed();'],
  arguments: ['maybeNone', '[number, number]', '(args) => Math.atan2(...args)', ''],
  destructured: ['maybeNone', MOVES, "([how, n]) => (how === 'to' ? n.toFixed() : n.trim())", ''],
  primitives: [
    'maybeNone',
    'string | number',
    "(n) => (typeof n === 'string' ? n.length : n)",
    'r.values.push(1);',
  ],
  'failed-item': [
    'maybeNone',
    SHAPE,
    '() => some<1 | null>()',
    "for (const { item } of r.failures) if (item.is === 'circle') item.radius.toFixed();",
  ],
};

const SIFTS = {
  sift: (kind, run) => `m.sift('${kind}', p, ${run})`,
  'sift-async': (kind, run) => `await m.siftAsync('${kind}', p, async ${run})`,
  'sift-async-limit': (kind, run) => `await m.siftAsync('${kind}', p, ${run}, { concurrency: 2 })`,
};
const LISTS = { array: '(#)[]', 'readonly-array': 'readonly (#)[]', set: 'Set<#>' };

const callbacks = Object.entries(SIFTS).flatMap(([name, call]) =>
  crossed(
    `${name} union`,
    LISTS,
    CALLBACKS,
    (list, [kind, item, run, use]) =>
      `async function f(p: ${list.replace('#', item)}) { const r = ${call(kind, run)}; ${use} }`,
  ),
);

/** Functions that `attempt` is given, each with the type of its value. `T` is a type parameter. */
const RUNS = {
  arrow: ['() => 1 + 1', 'number'],
  any: ["() => JSON.parse('')", 'number'],
  union: [`() => some<${SHAPE}>()`, SHAPE],
  nullable: ['() => some<string | null>()', 'string | null'],
  void: ['() => {}', 'void'],
  never: ['() => { throw 1; }', 'never'],
  'by-name': ['some<() => Date>()', 'Date'],
  'generic-value': ['() => some<T>()', 'T'],
  'generic-function': ['some<() => T>()', 'T'],
  'generic-record': ['() => ({ a: some<T>() })', '{ a: T }'],
};
const OF_ATTEMPT = {
  result: 'return CALL;',
  typed: 'const r: m.Result<VALUE, unknown> = CALL;',
  value: 'const r = CALL; if (r.ok) { const value: VALUE = r.value; }',
  gathered: "return m.gather('maybeError', { a: CALL }).value.a;",
  converted: "return m.errPerField<{ a: VALUE }>({ a: 'maybeError' })({ a: CALL });",
  sifted: "return m.sift('maybeError', [1], () => CALL).values;",
};

const attempts = crossed(
  'attempt any',
  RUNS,
  OF_ATTEMPT,
  ([run, value], use) =>
    `function f<T>() { ${use.replace('CALL', `m.attempt(${run})`).replace('VALUE', value)} }`,
);

const SPEC = "{ a: 'maybeNone'; b: 'maybeError' }";
const PLAIN = '{ a: number; b: string; c: Date }';

/** Each way to write the wrapper of a type `Foo`, in which `a` may be missing and `b` may have failed. */
const WRAPPERS = {
  spec: [PLAIN, `m.Wrapper<Foo, ${SPEC}>`],
  readonly: [`Readonly<${PLAIN}>`, `m.Wrapper<Foo, Readonly<${SPEC}>>`],
  optional: ['{ a?: number; b?: string; c?: Date }', `m.Wrapper<Foo, ${SPEC}>`],
  'typed-error': [PLAIN, `m.Wrapper<Foo, ${SPEC} & { b: m.MaybeError<Error> }>`],
  marks: [`${PLAIN} & m.ErrPerField<${SPEC}>`, 'm.Wrapper<Foo>'],
  'marked-error': [
    `${PLAIN} & m.ErrPerField<{ a: 'maybeNone'; b: m.MaybeError<Error> }>`,
    'm.Wrapper<Foo>',
  ],
  union: [`${PLAIN} | { a: number; b: string; d: 1 }`, `m.Wrapper<Foo, ${SPEC}>`],
  generic: ['{ a: number; b: string; c: T }', `m.Wrapper<Foo, ${SPEC}>`],
};
const KINDS = "{ a: 'maybeNone', b: 'maybeError' }";
const WRITTEN = "{ a: null, b: { ok: true, value: '' }, c: some<never>() }";
const OF_WRAPPER = {
  annotated: `const made: W = ${WRITTEN};`,
  satisfies: `return ${WRITTEN} satisfies W;`,
  read: 'if (w.b?.ok) w.b.value?.trim(); w.a?.toFixed();',
  'read-error': 'if (w.b?.ok === false) w.b.error.message.trim();',
  spread: 'const changed: W = { ...w, a: 1 };',
  keys: "const key: keyof W = 'a';",
  typed: `const r = m.errPerField<Foo>(${KINDS})(w); if (r.ok) { const foo: Foo = r.value; }`,
  'error-is-wrapper': `const r = m.errPerField<Foo>(${KINDS})(w); if (!r.ok) { const same: W = r.error; }`,
  'with-spec': `return m.errPerField<Foo, ${SPEC}>(${KINDS})(w);`,
  inferred: `const r = m.errPerField(${KINDS})(w); if (r.ok) r.value.a.toFixed();`,
  partition: `return m.errPerField.partition<Foo>(${KINDS})(w).values.a?.toFixed();`,
  gathered: `return m.gather(${KINDS}, w).value.a?.toFixed();`,
};

const wrappers = crossed(
  'wrapper any',
  WRAPPERS,
  OF_WRAPPER,
  ([plain, wrapper], use) =>
    `function f<T>() { type Foo = ${plain}; type W = ${wrapper}; const w = some<W>(); ${use} }`,
);

module.exports = { OTHER_GROUPS: [...callbacks, ...attempts, ...wrappers] };
