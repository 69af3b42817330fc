import type { Kind } from '../../../types/kinds.js';
import type { GatherPlan } from '../../plan.js';
import { rowFor } from '../fields.js';
import { restoreGlobals } from '../globals.js';
import { block, ifElse } from '../layout.js';
import { outcome, requireRecord, withoutFallback } from './parts.js';

/** For keys that only the run shows. It copies the fields, and unwraps each in the copy. */
export function loop(plan: GatherPlan, kind: Kind, isAsync: boolean): string[] {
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
