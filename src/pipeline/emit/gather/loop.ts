import type { Kind } from '../../../types/from-spec/kinds.js';
import type { GatherPlan } from '../../plan.js';
import { hasOwn, member, quote } from '../keys.js';
import { block, guard, ifElse } from '../layout.js';
import { assign } from '../record.js';
import { choose, containerOf, type Steps } from './container.js';
import { makeRoomForProto } from './unwrap.js';

/** For one kind, on keys that are not known until run time. */
export function loop(plan: GatherPlan, kind: Kind): Steps {
  const container = containerOf(plan);
  const awaitAll = `await Promise.${kind === 'settled' ? 'allSettled' : 'all'}`;
  const isAsync = plan.form === 'gatherAsync';

  // `fields.map` would skip a hole.
  const items = isAsync ? `(${awaitAll}(fields))` : 'Array.from(fields)';
  const list = `${items}.map((item, index) => unwrap(index, item))`;
  const record = [...(isAsync ? fillAwaited(awaitAll) : fillAtOnce()), ...fillAbsent(plan)];
  const fill = {
    array: [`const value = ${list};`],
    record: ['const value = {};', ...record],
    // In the other order, React Compiler would think that `value[key] = …` changes the list.
    either: ['let value = {};', ifElse('isRecord', record, [`value = ${list};`])],
  }[container.type];

  return {
    start: container.check,
    errors: `const errors = ${choose(container, '[]', '{}')};`,
    fill,
  };
}

/** Engines read the fields fastest with this loop and this test. */
function fillAtOnce(): string[] {
  return [
    `for (const key in fields) ${block([
      'if (!{}.hasOwnProperty.call(fields, key)) continue;',
      makeRoomForProto('value'),
      'value[key] = unwrap(key, fields[key]);',
    ])}`,
  ];
}

function fillAwaited(awaitAll: string): string[] {
  return [
    'const keys = Object.keys(fields);',
    `const items = ${awaitAll}(Object.values(fields));`,
    `keys.forEach((key, index) => ${block([
      makeRoomForProto('value'),
      'value[key] = unwrap(key, items[index]);',
    ])});`,
  ];
}

/** A key that is absent is no field, but its fallback still goes into `value`. */
function fillAbsent({ fallbacks = [] }: GatherPlan): string[] {
  return fallbacks.map((name) =>
    guard(`!${hasOwn('value', quote(name))}`, assign('value', name, member('fallbacks', name))),
  );
}
