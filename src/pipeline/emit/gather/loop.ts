import type { Kind } from '../../../types/kinds.js';
import type { GatherPlan } from '../../plan.js';
import { rowFor } from '../fields.js';
import { restoreGlobals } from '../globals.js';
import { assign, member, quote } from '../keys.js';
import { block, ifElse } from '../layout.js';
import { requireRecord } from './guard.js';
import { byState, noteKey, outcome } from './parts.js';

/** For keys that are not known until run time. */
export function loop(plan: GatherPlan, kind: Kind, isAsync: boolean): string[] {
  const row = rowFor(kind, 'item');
  const { start, end } = outcome(plan, [row]);
  const together = kind === 'settled' ? 'allSettled' : 'all';

  const onNotGood = [
    // Once `__proto__` is an own key, assigning to it leaves the prototype alone.
    'if (key === "__proto__") errors = { ...errors, [key]: item };',
    ...(plan.fallbacks ? ['const hasFallback = {}.hasOwnProperty.call(fallbacks, key);'] : []),
    ...byState(row, (error, blame) => [
      `errors[key] = ${error};`,
      (plan.fallbacks ? 'if (!hasFallback) ' : '') + noteKey(blame, 'key'),
    ]),
    `value[key] = ${plan.fallbacks ? 'hasFallback ? fallbacks[key] : ' : ''}void 0;`,
  ];
  const fillAbsent = (name: string): string =>
    `if (!isList && !{}.hasOwnProperty.call(value, ${quote(name)})) ${assign('value', name, member('fallbacks', name))}`;

  return [
    ...restoreGlobals(plan.shadowed, 'Object'),
    ...requireRecord(plan, true),
    'const keys = isList ? null : Object.keys(fields);',
    'let value = isList ? Array.from(fields) : {};',
    'let errors = isList ? [] : {};',
    ...(isAsync
      ? [`const items = await Promise.${together}(isList ? value : Object.values(fields));`]
      : []),
    ...start,
    `for (let index = 0; index < (keys ?? value).length; index++) ${block([
      'const key = isList ? index : keys[index];',
      `const item = ${isAsync ? 'items[index]' : 'fields[key]'};`,
      'if (key === "__proto__") value = { ...value, [key]: item };',
      ifElse(row.notGood, onNotGood, [`value[key] = ${row.value};`]),
    ])}`,
    ...(plan.fallbacks ?? []).map(fillAbsent),
    ...end,
  ];
}
