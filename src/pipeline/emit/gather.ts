// `value` starts as the fields, or a copy of them, and each field is then unwrapped in place.
import type { Kind } from '../../types/kinds.js';
import { GLOBALS, type GatherPlan } from '../plan.js';
import { awaitFields, copyToFill } from './async.js';
import { nameFields, readField, rowFor, type Field } from './fields.js';
import { outcome, requireRecord, withoutFallback } from './gather-parts.js';
import { restoreGlobals } from './globals.js';
import { assign, declare, member, quote } from './keys.js';
import { block, ifElse } from './layout.js';

const OWN_NAMES = [
  ...'fields fallbacks isList value errors field waiting pending'.split(' '),
  ...GLOBALS,
];

export function gatherFunction(plan: GatherPlan): string {
  const isAsync = plan.form === 'gatherAsync';
  // Nothing else can hold a literal, so it needs no copy.
  const parameters = (plan.literal ? 'value' : 'fields') + (plan.fallbacks ? ', fallbacks' : '');
  const body = [
    ...(isAsync ? restoreGlobals(plan.shadowed, 'Promise') : []),
    ...(plan.kind && !plan.literal ? loop(plan, plan.kind, isAsync) : unrolled(plan, isAsync)),
  ];
  const code = `${isAsync ? 'async ' : ''}(${parameters}) => ${block(body)}`;
  return plan.literal === 'array' ? code.replaceAll(/\["(\d+)"\]/g, '[$1]') : code;
}

function unrolled(plan: GatherPlan, isAsync: boolean): string[] {
  const { literal, shadowed } = plan;
  const listed = nameFields(plan.listed, OWN_NAMES);
  const fallbacks = new Set(plan.fallbacks);
  // A spec of indexes suits an array as well as a record.
  const mayBeList = !literal && listed.every(({ name }) => /^(?:0|[1-9]\d*)$/.test(name));
  const either = (list: string, record: string): string =>
    mayBeList ? `isList ? ${list} : ${record}` : literal === 'array' ? list : record;

  const copy = literal ? undefined : copyToFill('fields', 'value', listed);
  const source = copy?.source ?? (({ name }: Field) => member('value', name));
  const required = listed.filter(({ name }) => !fallbacks.has(name));
  const { start, end } = outcome(plan, required);

  const unwrap = (field: Field): string => {
    const { name, local, failed, value, error, loading } = field;
    const target = member('value', name);
    const key = either(name, quote(name));
    const onFailure = [
      assign('errors', name, error),
      ...(loading ? [`if (${loading}) pending = true;`] : []),
      ...(fallbacks.has(name)
        ? [`${target} = ${member('fallbacks', name)};`]
        : withoutFallback(target, mayBeList ? `(${key})` : key, loading, field === required[0])),
    ];
    const isInPlace = literal && !isAsync && value === local;
    return ifElse(failed, onFailure, isInPlace ? [] : [`${target} = ${value};`]);
  };

  return [
    ...(copy ? requireRecord(shadowed, mayBeList) : []),
    ...(copy ? [`const value = ${either('Array.from(fields)', copy.literal)};`] : []),
    ...(isAsync ? [`const ${awaitFields(listed, source, ({ local }) => local)}`] : []),
    declare('errors', either('[]', '{}'), listed),
    ...start,
    ...listed.flatMap((field) => [
      ...(isAsync ? [] : [readField(field, literal ? 'value' : 'fields')]),
      unwrap(field),
    ]),
    ...end,
  ];
}

function loop(plan: GatherPlan, kind: Kind, isAsync: boolean): string[] {
  const row = rowFor(kind, 'item');
  const { start, end } = outcome(plan, [row]);
  const together = kind === 'settled' ? 'allSettled' : 'all';

  const blame = withoutFallback('value[key]', 'key', row.loading);
  const onFailure = [
    `const error = ${row.error};`,
    'if (key === "__proto__") errors = { ...errors, [key]: error };',
    'else errors[key] = error;',
    ...(row.loading ? [`if (${row.loading}) pending = true;`] : []),
    ...(plan.fallbacks
      ? [ifElse('{}.hasOwnProperty.call(fallbacks, key)', ['value[key] = fallbacks[key];'], blame)]
      : blame),
  ];

  return [
    ...restoreGlobals(plan.shadowed, 'Object'),
    ...requireRecord(plan.shadowed, true),
    'const value = isList ? Array.from(fields) : Object.fromEntries(Object.entries(fields));',
    ...(isAsync
      ? [`const items = await Promise.${together}(Object.values(value));`, 'let index = 0;']
      : []),
    'let errors = isList ? [] : {};',
    ...start,
    `for (const key of isList ? value.keys() : Object.keys(value)) ${block([
      `const item = ${isAsync ? 'items[index++]' : 'value[key]'};`,
      ifElse(row.failed, onFailure, [`value[key] = ${row.value};`]),
    ])}`,
    ...end,
  ];
}
