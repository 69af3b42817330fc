import { GLOBALS, type GatherPlan } from '../../plan.js';
import { awaitFields, copyToFill } from '../async.js';
import { nameFields, readField, type Field } from '../fields.js';
import { assign, declare, entry, member, quote } from '../keys.js';
import { arrayLiteral, ifElse, objectLiteral } from '../layout.js';
import { requireRecord } from './guard.js';
import { byState, noteKey, outcome } from './parts.js';

const OWN_NAMES = [
  ...'fields fallbacks isList value errors field waiting pending'.split(' '),
  ...GLOBALS,
];

/** The code that depends on what holds the fields. */
interface Container {
  before: string[];
  /** How to read a field that is to be awaited. */
  source(field: Field): string;
  /** Chooses between the code for an array and for a record. */
  either(array: string, record: string): string;
  /** Puts the unwrapped locals into `value`. */
  after: string[];
}

/** For keys that are statically known. Each field is unwrapped in a local of its own. */
export function unrolled(plan: GatherPlan, isAsync: boolean): string[] {
  const listed = nameFields(plan.listed, OWN_NAMES);
  const fallbacks = new Set(plan.fallbacks);
  const required = listed.filter(({ name }) => !fallbacks.has(name));
  const { before, source, either, after } = plan.literal
    ? literal(plan.literal, listed)
    : copied(plan, listed);
  const { start, end } = outcome(plan, required);

  const unwrap = (field: Field): string => {
    const { name, local, notGood, value } = field;
    const hasFallback = fallbacks.has(name);
    const key = either(name, quote(name));
    const onNotGood = [
      ...byState(field, (error, blame) => [
        assign('errors', name, error),
        ...(hasFallback ? [] : [noteKey(blame, key, field === required[0])]),
      ]),
      `${local} = ${hasFallback ? member('fallbacks', name) : 'void 0'};`,
    ];
    return ifElse(notGood, onNotGood, value === local ? [] : [`${local} = ${value};`]);
  };

  return [
    ...before,
    ...(isAsync
      ? [`let ${awaitFields(listed, source, ({ local }) => local)}`]
      : listed.map((field) => readField(field, 'fields', 'let'))),
    ...start,
    declare('errors', either('[]', '{}'), listed),
    ...listed.map(unwrap),
    ...after,
    ...end,
  ];
}

function literal(
  { isArray, keys }: NonNullable<GatherPlan['literal']>,
  listed: Field[],
): Container {
  const locals = new Map(listed.map(({ name, local }) => [name, local]));
  const valueOf = (key: string): string => locals.get(key) ?? member('fields', key);
  const value = isArray
    ? arrayLiteral(keys.map(valueOf))
    : objectLiteral([...new Set(keys)].map((key) => entry(key, valueOf(key))));
  return {
    before: [],
    source: ({ name }) => member('fields', name),
    either: (array, record) => (isArray ? array : record),
    after: [`const value = ${value};`],
  };
}

function copied(plan: GatherPlan, listed: Field[]): Container {
  // A spec of indexes suits an array as well as a record.
  const mayBeList = listed.every(({ name }) => /^(?:0|[1-9]\d*)$/.test(name));
  const either: Container['either'] = (array, record) =>
    mayBeList ? `(isList ? ${array} : ${record})` : record;
  const copy = copyToFill('fields', 'value', listed);
  return {
    before: [
      ...requireRecord(plan, mayBeList),
      `const value = ${either('Array.from(fields)', copy.literal)};`,
    ],
    source: copy.source,
    either,
    after: listed.map(({ name, local }) => `${member('value', name)} = ${local};`),
  };
}
