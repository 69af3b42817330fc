// The ways in which a function can get the fields that it passes to the macro.
// `$<V>` stands for a field that holds a `V`, as the kind under test wraps it.

/**
 * - `generics` and `type` declare the parameter `p`, and `fields` is the argument that is made of it.
 * - `plain` is the type that a user would write for the unwrapped fields.
 * - `key` is a key that is surely there, and `keys` is the type of any key.
 * - `given` is the type of what a caller passes to a generic function.
 */
const shape = (generics, type, plain, more) => ({ generics, type, plain, fields: 'p', ...more });

const AB = '{ a: $<number>; b: $<string> }';
const PAIR = '[$<number>, $<string>]';

const record = (generics, type, plain, more) =>
  shape(generics, type, plain, { key: 'a', keys: `keyof (${type})`, given: AB, ...more });
const list = (generics, type, plain, more) =>
  shape(generics, type, plain, { isList: true, key: '0', keys: 'number', given: PAIR, ...more });

const KEY = 'K extends string';
const DICTIONARY = 'T extends Record<string, $<number>>';
const NUMBERS = { given: '{ a: $<number>; b: $<number> }' };
const BY_K = { ...NUMBERS, keys: 'K' };
const BY_T = { keys: 'keyof T' };
const LIKE_T = '{ [P in keyof T]: number }';

const RECORDS = {
  record: record('', AB, '{ a: number; b: string }'),
  literal: record('', AB, '{ a: number; b: string }', { fields: '{ a: p.a, b: p.b }' }),
  'optional-key': record('', '{ a: $<number>; b?: $<string> }', '{ a: number; b?: string }'),
  readonly: record('', `Readonly<${AB}>`, '{ a: number; b: string }'),
  intersection: record('', '{ a: $<number> } & { b: $<string> }', '{ a: number; b: string }'),
  union: record('', `${AB} | { a: $<number>; c: $<Date> }`, '{ a: number }'),
  dictionary: record('', 'Record<string, $<number>>', 'Record<string, number>', { keys: 'string' }),
  'numeric-keys': record('', 'Record<number, $<number>>', 'Record<number, number>', { key: '0' }),

  'generic-value': record('V', '{ a: $<number>; b: $<V> }', '{ a: number; b: V }'),
  'generic-field': record('F extends $<number>', '{ a: F }', '{ a: number }'),
  'generic-dictionary': record('V', 'Record<string, $<V>>', 'Record<string, V>', {
    ...NUMBERS,
    keys: 'string',
  }),
  'extends-dictionary': record(DICTIONARY, 'T', LIKE_T, NUMBERS),
  'extends-unknowns': record('T extends Record<string, $<unknown>>', 'T', 'object'),
  'extends-record': record('T extends { a: $<number> }', 'T', '{ a: number }'),
  'extends-object': record('T extends object', 'T', 'object'),
  'extends-keyed': record(`${KEY}, T extends Record<K, $<number>>`, 'T', 'Record<K, number>', BY_K),
  keyed: record(KEY, 'Record<K, $<number>>', 'Record<K, number>', BY_K),
  'keyed-value': record(`${KEY}, V`, 'Record<K, $<V>>', 'Record<K, V>', BY_K),
  'keyed-any-key': record(
    'K extends PropertyKey',
    'Record<K, $<number>>',
    'Record<K, number>',
    BY_K,
  ),
  'keyed-number': record('K extends number', 'Record<K, $<number>>', 'Record<K, number>', {
    key: '0',
    keys: 'K',
    given: '{ 0: $<number> }',
  }),
  'keyed-subset': record("K extends 'a' | 'b'", 'Record<K, $<number>>', 'Record<K, number>', BY_K),
  'keyed-by-type': record('T', 'Record<keyof T, $<number>>', 'Record<keyof T, number>', BY_T),
  'keyed-partial': record(KEY, 'Partial<Record<K, $<number>>>', 'Partial<Record<K, number>>', BY_K),
  'keyed-readonly': record(KEY, 'Readonly<Record<K, $<number>>>', 'Record<K, number>', BY_K),
  'keyed-or-a': record(KEY, "Record<K | 'a', $<number>>", "Record<K | 'a', number>", BY_K),
  'keyed-and-a': record(KEY, 'Record<K, $<number>> & { a: $<number> }', 'Record<K, number>', BY_K),
  'keyed-spread': record(KEY, 'Record<K, $<number>>', 'Record<K, number>', {
    ...BY_K,
    fields: '{ ...p }',
  }),
  mapped: record('T', '{ [P in keyof T]: $<T[P]> }', 'T', BY_T),
  'mapped-object': record('T extends { a: number }', '{ [P in keyof T]: $<T[P]> }', 'T', BY_T),
  'generic-readonly': record('T extends { a: $<number> }', 'Readonly<T>', '{ a: number }', BY_T),
  'generic-partial': record(DICTIONARY, 'Partial<T>', `Partial<${LIKE_T}>`, NUMBERS),
  'generic-pick': record(
    `${DICTIONARY}, K extends keyof T`,
    'Pick<T, K>',
    'Record<K, number>',
    BY_K,
  ),
  'generic-omit': record(DICTIONARY, "Omit<T, 'z'>", 'object', NUMBERS),
  'generic-spread': record(DICTIONARY, 'T', '{ a: number }', {
    ...NUMBERS,
    fields: '{ ...p, a: some<$<number>>() }',
  }),
};

const LISTS = {
  array: list('', '$<number>[]', 'number[]'),
  'readonly-array': list('', 'readonly $<number>[]', 'number[]'),
  tuple: list('', PAIR, '[number, string]'),
  'array-literal': list('', PAIR, '[number, string]', { fields: '[p[0], p[1]]' }),
  'optional-item': list('', '[$<number>, $<string>?]', '[number, string?]'),
  'rest-items': list('', '[$<number>, ...$<string>[]]', '[number, ...string[]]'),
  'optional-and-rest': list('', '[$<number>, $<string>?, ...$<string>[]]', 'unknown[]'),
  'union-of-tuples': list('', `[$<number>] | ${PAIR}`, '[number] | [number, string]'),

  'generic-array': list('V', '$<V>[]', 'V[]', { given: '$<number>[]' }),
  'generic-tuple': list('V', '[$<number>, $<V>]', '[number, V]'),
  'generic-optional-item': list('V', '[$<number>, $<V>?]', '[number, V?]'),
  'extends-array': list('T extends $<number>[]', 'T', 'number[]', { given: '[$<number>]' }),
  'extends-tuple': list('T extends readonly $<unknown>[] | []', 'T', 'readonly unknown[]'),
  'spread-tuple': list('T extends $<unknown>[]', 'T', 'unknown[]', { fields: '[...p]' }),
  'variadic-tuple': list('T extends $<unknown>[]', '[$<number>, ...T]', 'unknown[]'),
  'mapped-tuple': list('T extends unknown[] | []', '{ [P in keyof T]: $<T[P]> }', 'T'),
  'array-or-record': list('T extends $<number>[] | Record<string, $<number>>', 'T', 'object', {
    given: '[$<number>]',
  }),
};

module.exports = { SHAPES: { ...RECORDS, ...LISTS } };
