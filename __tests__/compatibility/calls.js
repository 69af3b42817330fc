// The calls that are tried on the shapes of `shapes.js`, with the uses of `uses.js`.
const { KINDS } = require('./kinds');
const { SHAPES } = require('./shapes');
const { OF_CONVERTER, OF_GATHER, OF_PARTITION, OF_SIFT } = require('./uses');

const oneKind = (kind) => `'${kind}'`;
const spec = (kind, { key }) => `{ ${key}: '${kind}' }`;
const isRecord = ({ isList }) => !isList;
const isList = (shape) => !isRecord(shape);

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

/** It has the keys of every shape, since a converter with a spec takes no other. */
const FOO = '{ a: number; b?: unknown; c?: unknown }';
const marked = ({ kinds }) => `${FOO} & m.ErrPerField<${kinds}>`;
const exact = ({ kinds }) => `(m.errPerField(${kinds}) satisfies m.Converter<${FOO}>)`;
const BY_NAME = ', some<(item: unknown) => $<number>>()';
const withSpec = (callee) => (parts) => `m.${callee}<${FOO}, ${parts.kinds}>(${parts.kinds})`;

/** The same call on fewer shapes, where it shares its types with a call that is tried on all. */
const only = (shapes, call) => ({
  ...call,
  takes: (shape) => shapes.some((name) => SHAPES[name] === shape) && (call.takes?.(shape) ?? true),
});
const SOME_SHAPES = ['record', 'generic-value', 'keyed', 'tuple', 'generic-array'];

const fromRuntime = (call) => ({
  ...only(SOME_SHAPES, call),
  write: (parts) => call.write(parts).replace(/^m\./, 'runtime.'),
});

const inferred = converting(OF_CONVERTER, ({ kinds }) => `m.errPerField(${kinds})`);
const typed = converting(OF_CONVERTER, ({ kinds }) => `m.errPerField<${FOO}>(${kinds})`);

/** Each call, and the kinds that it is tried with. A name with `async` in it takes promises. */
const CALLS = {
  gather: [gathering('gather', oneKind), 'maybeNone', 'query'],
  'gather-fallback': [gathering('gather', oneKind, true), 'settled'],
  'gather-spec': [gathering('gather', spec), 'maybeNone'],
  'gather-async': [gathering('gatherAsync', oneKind), 'settled', 'maybeError'],
  'gather-async-fallback': [gathering('gatherAsync', oneKind, true), 'settled'],
  'gather-async-spec': [gathering('gatherAsync', spec), 'settled'],

  inferred: [inferred, 'maybeNone', 'maybeError'],
  typed: [typed, 'maybeNone', 'maybeError'],
  'with-spec': [converting(OF_CONVERTER, withSpec('errPerField')), 'maybeError'],
  'with-spec-async': [converting(OF_CONVERTER, withSpec('errPerField.async')), 'settled'],
  'with-spec-partition': [converting(OF_PARTITION, withSpec('errPerField.partition')), 'maybeNone'],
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

  hook: [
    only(SOME_SHAPES, gathering('useGather', oneKind)),
    'query',
    'swr',
    'queryData',
    'rtkQuery',
    'dataError',
  ],
  'hook-fallback': [only(SOME_SHAPES, gathering('useGather', oneKind, true)), 'query'],

  'runtime-gather': [fromRuntime(gathering('gather', oneKind)), 'maybeError'],
  'runtime-inferred': [fromRuntime(inferred), 'maybeError'],
  'runtime-sift-async': [fromRuntime(sifting('siftAsync', '')), 'settled'],

  'kind-gather': [only(['record'], gathering('gather', oneKind)), ...Object.keys(KINDS)],
  'kind-typed': [only(['record'], typed), ...Object.keys(KINDS)],
  'kind-sift': [only(['array'], sifting('sift', '')), ...Object.keys(KINDS)],
};

module.exports = { CALLS };
