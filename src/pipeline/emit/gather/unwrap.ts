import type { Kind } from '../../../types/kinds.js';
import { all, mapParts, not } from '../../condition.js';
import type { Row } from '../../kinds.js';
import type { GatherPlan } from '../../plan.js';
import { rowFor } from '../fields.js';
import { hasOwn, isInherited } from '../keys.js';
import { block, constant, guard } from '../layout.js';
import type { Names } from '../names.js';
import { define } from '../record.js';
import { groupsOf, type Group } from './outcome.js';

/** A local function for each kind of the call. It gives a field's value, or notes why it has none. */
export function unwrappers(plan: GatherPlan, names: Names): string[] {
  const { key, item } = names.own('key', 'item');
  return groupsOf(plan).map((group) => {
    const row = rowFor(group.kind, item, names);
    const isNeverNone = plan.form === 'gatherAsync' && group.kind === 'settled';
    const body = block(bodyOf(isNeverNone ? withoutOptionalChains(row) : row, group, names));
    return `const ${unwrapperOf(group.kind, plan, names)} = (${key}, ${item}) => ${body};`;
  });
}

/** `unwrap`, or with several kinds in the call, `unwrapQuery` and the like. */
export function unwrapperOf(kind: Kind, { listed }: GatherPlan, names: Names): string {
  const isOnly = listed.every((field) => field.kind === kind);
  const usual = isOnly ? 'unwrap' : `unwrap${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
  return names.own(usual)[usual] ?? usual;
}

function bodyOf({ good, value, error, failed, idle }: Row, group: Group, names: Names): string[] {
  const own = names.own('key', 'errors', 'hasFailed', 'pending', 'failed', 'waiting');
  const { key, errors, hasFailed, pending } = own;
  // React Compiler skips a component that has `??=`.
  const blame = (first: string): string => `${first} = ${first} ?? ${key};`;

  const lines = [guard(good, `return ${value};`), ...makeRoomForProto(errors, group, names)];
  if (failed) {
    lines.push(
      constant(hasFailed, failed),
      `${errors}[${key}] = ${hasFailed} ? ${error} : "pending";`,
    );
    if (idle) lines.push(guard(all(not(hasFailed), not(idle)), `${pending} = true;`));
  } else {
    lines.push(`${errors}[${key}] = ${error};`);
  }

  if (group.someHaveFallback) lines.push(returnFallback(group, names));
  if (!group.someAreRequired) return lines;
  if (!failed) return [...lines, blame(own.failed)];
  return [...lines, `if (${hasFailed}) ${blame(own.failed)}`, `else ${blame(own.waiting)}`];
}

function returnFallback({ someAreRequired, keys }: Group, names: Names): string {
  const { key, fallbacks } = names.own('key', 'fallbacks');
  const statement = `return ${fallbacks}[${key}];`;
  if (!someAreRequired) return statement;
  const mayBeInherited = keys?.some(isInherited) ?? true;
  return guard(mayBeInherited ? hasOwn(fallbacks, key) : `${key} in ${fallbacks}`, statement);
}

/** Once `__proto__` is an own key, assigning to it leaves the prototype alone. */
export function makeRoomForProto(
  object: string,
  { keys }: Pick<Group, 'keys'>,
  names: Names,
): string[] {
  const { key } = names.own('key');
  if (keys && !keys.includes('__proto__')) return [];
  return [guard(`${key} === "__proto__"`, define(object, key, undefined, names))];
}

function withoutOptionalChains(row: Row): Row {
  const strip = (code: string): string => code.replaceAll('?.', '.');
  return { ...row, good: mapParts(row.good, strip), error: strip(row.error) };
}
