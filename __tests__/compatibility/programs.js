// Small programs that call the macro: every call below, on every shape, with every use.
const { SHAPES } = require('./shapes');
const { OF_CONVERTER, OF_GATHER, OF_PARTITION, OF_SIFT } = require('./uses');

// The package is one namespace, so that an export which a release lacks fails only its own programs.
const PRELUDE = `import * as m from 'err-per-field/macro';
declare function some<T>(): T;
type Nullable<V> = V | null;
type Fallible<V> = { ok: true; value: V } | { ok: false; error: Error };
type Later<V> = Promise<Fallible<V>>;
type Query<V> = { status: 'success'; data: V } | { status: 'error'; error: Error } | { status: 'pending' };
`;

/** For each kind: the type of a field, of a field to await, and of its error. */
const KINDS = {
  maybeNone: { field: 'Nullable', error: "'missing'" },
  maybeError: { field: 'Fallible', pending: 'Later', error: 'Error' },
  settled: { field: 'PromiseSettledResult', pending: 'Promise', error: 'unknown' },
  query: { field: 'Query', error: "Error | 'pending'" },
};

const oneKind = (kind) => `'${kind}'`;
const spec = (kind, { key }) => `{ ${key}: '${kind}' }`;
const isRecord = ({ isList }) => !isList;
const isList = (shape) => shape.isList;

const gathering = (name, kindsOf, hasFallback) => ({
  uses: OF_GATHER,
  kindsOf,
  fallbacksOf: ({ key }) => (hasFallback ? `, { ${key}: 0 }` : ''),
  write: ({ kinds, fields, fallbacks }) => `m.${name}(${kinds}, ${fields}${fallbacks})`,
});
const converting = (uses, converterOf) => ({
  uses,
  kindsOf: spec,
  takes: isRecord,
  write: (parts) => `${converterOf(parts)}(${parts.fields})`,
});
const sifting = (name, rest) => ({
  uses: OF_SIFT,
  kindsOf: oneKind,
  takes: isList,
  write: ({ kinds, fields }) => `m.${name}(${kinds}, ${fields}${rest})`,
});

const FOO = '{ a: number }';
const marked = ({ kinds }) => `${FOO} & m.ErrPerField<${kinds}>`;
const exact = ({ kinds }) => `(m.errPerField(${kinds}) satisfies m.Converter<${FOO}>)`;
const BY_NAME = ', some<(item: unknown) => $<number>>()';

/** Each call, and the kinds that it is tried with. A name with `async` in it takes promises. */
const CALLS = {
  gather: [gathering('gather', oneKind), 'maybeNone', 'query'],
  'gather-fallback': [gathering('gather', oneKind, true), 'settled'],
  'gather-spec': [gathering('gather', spec), 'maybeNone'],
  'gather-async': [gathering('gatherAsync', oneKind), 'settled', 'maybeError'],
  'gather-async-fallback': [gathering('gatherAsync', oneKind, true), 'settled'],
  'gather-async-spec': [gathering('gatherAsync', spec), 'settled'],

  inferred: [
    converting(OF_CONVERTER, ({ kinds }) => `m.errPerField(${kinds})`),
    'maybeNone',
    'maybeError',
  ],
  typed: [
    converting(OF_CONVERTER, ({ kinds }) => `m.errPerField<${FOO}>(${kinds})`),
    'maybeNone',
    'maybeError',
  ],
  exact: [converting(OF_CONVERTER, exact), 'maybeError'],
  derived: [converting(OF_CONVERTER, (parts) => `m.errPerField<${marked(parts)}>()`), 'maybeError'],
  'inferred-async': [
    converting(OF_CONVERTER, ({ kinds }) => `m.errPerField.async(${kinds})`),
    'settled',
  ],
  'typed-async': [
    converting(OF_CONVERTER, ({ kinds }) => `m.errPerField.async<${FOO}>(${kinds})`),
    'settled',
  ],
  'inferred-partition': [
    converting(OF_PARTITION, ({ kinds }) => `m.errPerField.partition(${kinds})`),
    'maybeError',
  ],
  'typed-partition': [
    converting(OF_PARTITION, ({ kinds }) => `m.errPerField.partition<${FOO}>(${kinds})`),
    'maybeNone',
  ],

  sift: [sifting('sift', ''), 'maybeNone', 'maybeError', 'query'],
  'sift-inline': [sifting('sift', ', (item) => item'), 'maybeNone', 'maybeError'],
  'sift-by-name': [sifting('sift', BY_NAME), 'maybeNone', 'maybeError'],
  'sift-async': [sifting('siftAsync', ''), 'settled', 'maybeError'],
  'sift-async-inline': [sifting('siftAsync', ', async (item) => item'), 'settled', 'maybeError'],
  'sift-async-limit': [
    sifting('siftAsync', `${BY_NAME}, { concurrency: 2 }`),
    'settled',
    'maybeError',
  ],
};

/** The programs of one call under one kind on one shape, by the name of their use. */
function programsFor(name, { uses, kindsOf, fallbacksOf, write }, kind, shape) {
  const isAsync = name.includes('async');
  const { field, pending, error } = KINDS[kind];
  const kinds = kindsOf(kind, shape);
  const fallbacks = fallbacksOf?.(shape) ?? '';
  const call = write({ ...shape, kinds, fallbacks });

  // `Gathered` takes the fields as they are once they are awaited.
  const awaited = kind === 'settled' ? 'PromiseSettledResult<Awaited<#>>' : 'Awaited<#>';
  const mapped = (isAsync ? awaited : '#').replace('#', 'Fields[P]');
  const context = {
    ...shape,
    kinds,
    call,
    error,
    gathered: `m.Gathered<${kinds}, ${shape.type.replaceAll('$', field)}${fallbacks}>`,
    gatheredMapped: `m.Gathered<${kinds}, Mapped<${shape.type}>${fallbacks}>`,
  };

  const generics = shape.generics && `<${shape.generics}>`;
  return Object.entries(uses).map(([use, writeUse]) => {
    const parts = writeUse(context);
    const { body, returns, caller } = typeof parts === 'string' ? { body: parts } : parts;
    const type = returns ? `: ${isAsync ? `Promise<${returns}>` : returns}` : '';
    const text = [
      type.includes('Mapped') ? `type Mapped<Fields> = { [P in keyof Fields]: ${mapped} };` : '',
      `${isAsync ? 'async ' : ''}function f${generics}(p: ${shape.type})${type} {`,
      /\bk\b/.test(body) ? `const k = some<${shape.keys}>();` : '',
      body.includes(call) ? '' : `const r = ${isAsync ? 'await ' : ''}${call};`,
      `${body} }`,
      caller
        ? `const got = await f(some<${generics ? shape.given : shape.type}>()); ${caller}`
        : '',
    ].join(' ');
    return [use, `{ ${text.replaceAll('$<', `${isAsync ? pending : field}<`)} }`];
  });
}

/** Every program, in a fixed order. Its `id` is its `group`, which is `call kind shape`, and its `use`. */
function allPrograms() {
  return Object.entries(CALLS).flatMap(([name, [call, ...kinds]]) =>
    kinds.flatMap((kind) =>
      Object.entries(SHAPES)
        .filter(([, shape]) => call.takes?.(shape) ?? true)
        .flatMap(([shapeName, shape]) => {
          const group = `${name} ${kind} ${shapeName}`;
          return programsFor(name, call, kind, shape).map(([use, text]) => ({
            id: `${group} ${use}`,
            group,
            text,
          }));
        }),
    ),
  );
}

module.exports = { PRELUDE, allPrograms };
