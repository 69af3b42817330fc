import type { Kind } from '../../../types/from-spec/kinds.js';
import { all, mapParts, not } from '../../condition.js';
import type { Row } from '../../kinds.js';
import type { GatherPlan } from '../../plan.js';
import { hasOwn, isInherited } from '../keys.js';
import { block, constant, guard } from '../layout.js';
import { define } from '../record.js';
import { rowFor } from '../rows.js';
import { groupsOf, type Group } from './outcome.js';

/** A local function for each kind of the call. It gives a field's value, or notes why it has none. */
export function unwrappers(plan: GatherPlan): string[] {
  return groupsOf(plan).map((group) => {
    const row = rowFor(group.kind, 'item');
    const isNeverNone = plan.form === 'gatherAsync' && group.kind === 'settled';
    const body = bodyOf(isNeverNone ? withoutOptionalChains(row) : row, group);
    return `const ${unwrapperOf(group.kind, plan)} = (key, item) => ${block(body)};`;
  });
}

/** `unwrap`, or with several kinds in the call, `unwrapQuery` and the like. */
export function unwrapperOf(kind: Kind, { listed }: GatherPlan): string {
  const isOnly = listed.every((field) => field.kind === kind);
  return isOnly ? 'unwrap' : `unwrap${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
}

function bodyOf({ good, value, error, failed, idle }: Row, group: Group): string[] {
  const lines = [guard(good, `return ${value};`)];
  if (group.keys?.includes('__proto__') ?? true) lines.push(makeRoomForProto('errors'));
  if (failed) {
    lines.push(constant('hasFailed', failed), `errors[key] = hasFailed ? ${error} : "pending";`);
    if (idle) lines.push(guard(all('!hasFailed', not(idle)), 'pending = true;'));
  } else {
    lines.push(`errors[key] = ${error};`);
  }

  if (group.someHaveFallback) lines.push(returnFallback(group));
  if (!group.someAreRequired) return lines;
  // React Compiler skips a component that has `??=`.
  if (!failed) return [...lines, 'failed = failed ?? key;'];
  return [...lines, 'if (hasFailed) failed = failed ?? key;', 'else waiting = waiting ?? key;'];
}

function returnFallback({ someAreRequired, keys }: Group): string {
  if (!someAreRequired) return 'return fallbacks[key];';
  const mayBeInherited = keys?.some(isInherited) ?? true;
  const hasFallback = mayBeInherited ? hasOwn('fallbacks', 'key') : 'key in fallbacks';
  return guard(hasFallback, 'return fallbacks[key];');
}

/** Once `__proto__` is an own key, assigning to it leaves the prototype alone. */
export function makeRoomForProto(object: string): string {
  return guard('key === "__proto__"', define(object, 'key'));
}

function withoutOptionalChains(row: Row): Row {
  const strip = (code: string): string => code.replaceAll('?.', '.');
  return { ...row, good: mapParts(row.good, strip), error: strip(row.error) };
}
