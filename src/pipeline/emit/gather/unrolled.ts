import { GLOBALS, type GatherPlan } from '../../plan.js';
import { awaitFields, copyToFill } from '../async.js';
import { nameFields, readField, type Field } from '../fields.js';
import { assign, declare, entry, member, quote } from '../keys.js';
import { arrayLiteral, ifElse, objectLiteral } from '../layout.js';
import { outcome, requireRecord, withoutFallback } from './parts.js';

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

/** For keys that are in sight. Each field is unwrapped in a local of its own. */
export function unrolled(plan: GatherPlan, isAsync: boolean): string[] {
  const listed = nameFields(plan.listed, OWN_NAMES);
  const fallbacks = new Set(plan.fallbacks);
  const required = listed.filter(({ name }) => !fallbacks.has(name));
  const { before, source, either, after } = plan.literal
    ? literal(plan.literal, listed)
    : copied(plan, listed);
  const { start, end } = outcome(plan, required);

  const unwrap = (field: Field): string => {
    const { name, local, failed, value, error, loading } = field;
    const onFailure = [
      assign('errors', name, error),
      ...(loading ? [`if (${loading}) pending = true;`] : []),
      ...(fallbacks.has(name)
        ? [`${local} = ${member('fallbacks', name)};`]
        : withoutFallback(local, either(name, quote(name)), loading, field === required[0])),
    ];
    return ifElse(failed, onFailure, value === local ? [] : [`${local} = ${value};`]);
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

function copied({ shadowed }: GatherPlan, listed: Field[]): Container {
  // A spec of indexes suits an array as well as a record.
  const mayBeList = listed.every(({ name }) => /^(?:0|[1-9]\d*)$/.test(name));
  const either: Container['either'] = (array, record) =>
    mayBeList ? `(isList ? ${array} : ${record})` : record;
  const copy = copyToFill('fields', 'value', listed);
  return {
    before: [
      ...requireRecord(shadowed, mayBeList),
      `const value = ${either('Array.from(fields)', copy.literal)};`,
    ],
    source: copy.source,
    either,
    after: listed.map(({ name, local }) => `${member('value', name)} = ${local};`),
  };
}
