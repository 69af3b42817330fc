// What the unrolled code and the loop of `gather` have in common.
import { KINDS, type Row } from '../../kinds.js';
import type { GatherPlan, Global } from '../../plan.js';
import { restoreGlobals } from '../globals.js';
import { block, guard } from '../layout.js';

/** A promise or a collection has no keys of its own, and would pass for an empty success. */
export function requireRecord(shadowed: Global[], mayBeList: boolean): string[] {
  const conditions = [
    '{}.toString.call(fields) !== "[object Object]"',
    'Symbol.iterator in fields',
    '("then" in fields && !{}.hasOwnProperty.call(fields, "then"))',
  ];
  const message = `gather takes a record${mayBeList ? ' or an array' : ' here'}. Await a promise, and copy a Map or FormData with Object.fromEntries.`;
  const refuse = [...restoreGlobals(shadowed, 'TypeError'), `throw new TypeError("${message}");`];
  const check = guard(conditions, refuse.join('\n'));
  return [
    ...restoreGlobals(shadowed, 'Symbol'),
    ...(mayBeList
      ? [
          ...restoreGlobals(shadowed, 'Array'),
          'const isList = Array.isArray(fields);',
          `if (!isList) ${block([check])}`,
        ]
      : [check]),
  ];
}

/** Notes the key of a field if it is the first to fail, or to load, and then empties the field. */
export function withoutFallback(
  target: string,
  key: string,
  loading: string | undefined,
  isFirst = false,
): string[] {
  // React Compiler skips a component that has `??=`.
  const note = (name: string): string => `${name} = ${isFirst ? '' : `${name} ?? `}${key};`;
  return [
    ...(loading
      ? [`if (${loading}) ${note('waiting')}`, `else ${note('field')}`]
      : [note('field')]),
    `${target} = void 0;`,
  ];
}

/** The variables that the fields fill, and the result made of them. `required` have no fallback. */
export function outcome(
  { kind, listed }: GatherPlan,
  required: Row[],
): { start: string[]; end: string[] } {
  const kinds = kind ? [kind] : listed.map((field) => field.kind);
  const hasPending = kinds.some((each) => KINDS[each].loading);
  const mayWait = required.some(({ loading }) => loading);

  const pending = hasPending ? ['let pending = false;'] : [];
  const keys = `value, errors${hasPending ? ', pending' : ''}`;
  const success = `return { ok: true, ${keys} };`;
  if (required.length === 0) return { start: pending, end: [success] };
  return {
    start: [...pending, mayWait ? 'let field, waiting;' : 'let field;'],
    end: [
      ...(mayWait ? ['field = field ?? waiting;'] : []),
      `if (field == null) ${success}`,
      `return { ok: false, ${keys}, field, error: errors[field] };`,
    ],
  };
}
