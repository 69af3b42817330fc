import type { Kind } from '../../../types/kinds.js';
import { not } from '../../condition.js';
import type { GatherPlan } from '../../plan.js';
import { hasOwn, member, quote } from '../keys.js';
import { block, guard, ifElse } from '../layout.js';
import type { Names } from '../names.js';
import { assign } from '../record.js';
import { either, holderOf, type Steps } from './holder.js';
import { makeRoomForProto, unwrapperOf } from './unwrap.js';

/** For keys that are not known until run time. */
export function loop(plan: GatherPlan, kind: Kind, names: Names): Steps {
  const { value, errors } = names.own('value', 'errors');
  const holder = holderOf(plan, names);
  const { isList, check } = holder;

  const overList = (): string => mapList(plan, kind, names);
  const overRecord = (): string[] => [...fillRecord(plan, kind, names), ...fillAbsent(plan, names)];
  const fill =
    isList === true
      ? [`const ${value} = ${overList()};`]
      : [`${isList ? 'let' : 'const'} ${value} = {};`];
  if (isList === false) fill.push(...overRecord());
  if (typeof isList === 'string') {
    // In the other order, React Compiler would think that `value[key] = …` changes the list.
    fill.push(ifElse(names.own('isRecord').isRecord, overRecord(), [`${value} = ${overList()};`]));
  }

  return { start: check, errors: `const ${errors} = ${either(holder, '[]', '{}')};`, fill };
}

function mapList(plan: GatherPlan, kind: Kind, names: Names): string {
  const { fields, item, index } = names.own('fields', 'item', 'index');
  // `map` would skip a hole.
  const items =
    plan.form === 'gatherAsync'
      ? `(${awaitAll(fields, kind, names)})`
      : `${names.global('Array')}.from(${fields})`;
  return `${items}.map((${item}, ${index}) => ${unwrapperOf(kind, plan, names)}(${index}, ${item}))`;
}

function fillRecord(plan: GatherPlan, kind: Kind, names: Names): string[] {
  const { fields, value, key } = names.own('fields', 'value', 'key');
  const step = (item: string): string[] => [
    ...makeRoomForProto(value, plan, names),
    `${value}[${key}] = ${unwrapperOf(kind, plan, names)}(${key}, ${item});`,
  ];
  if (plan.form !== 'gatherAsync') {
    // Engines read the fields fastest with this loop and this test.
    const skip = guard(not(hasOwn(fields, key)), 'continue;');
    return [`for (const ${key} in ${fields}) ${block([skip, ...step(`${fields}[${key}]`)])}`];
  }

  const { keys, items, index } = names.own('keys', 'items', 'index');
  const object = names.global('Object');
  return [
    `const ${keys} = ${object}.keys(${fields});`,
    `const ${items} = ${awaitAll(`${object}.values(${fields})`, kind, names)};`,
    `${keys}.forEach((${key}, ${index}) => ${block(step(`${items}[${index}]`))});`,
  ];
}

/** A key that is absent is no field, but its fallback still goes into `value`. */
function fillAbsent(plan: GatherPlan, names: Names): string[] {
  const { value, fallbacks } = names.own('value', 'fallbacks');
  return (plan.fallbacks ?? []).map((name) =>
    guard(`!${hasOwn(value, quote(name))}`, assign(value, name, member(fallbacks, name), names)),
  );
}

function awaitAll(list: string, kind: Kind, names: Names): string {
  return `await ${names.global('Promise')}.${kind === 'settled' ? 'allSettled' : 'all'}(${list})`;
}
