import type { Kind } from '../../../types/from-spec/kinds.js';
import { all } from '../../condition.js';
import { KINDS } from '../../kinds.js';
import type { GatherPlan } from '../../plan.js';
import { hasOwn, member, quote } from '../keys.js';
import { block, forEachIndex, guard, ifElse } from '../layout.js';
import { assign } from '../record.js';
import type { Container, Steps } from './container.js';
import { makeRoomForProto } from './unwrap.js';

/** For one kind, on keys that are not known until run time. */
export function loop(plan: GatherPlan, kind: Kind, container: Container): Steps {
  const awaitAll = `await Promise.${kind === 'settled' ? 'allSettled' : 'all'}`;
  const isAsync = plan.form === 'gatherAsync';

  const fillAtOnce = KINDS[kind].value === '$' ? FILL_A_COPY : FILL_BY_KEY;
  const record = [...(isAsync ? fillAwaited(awaitAll) : fillAtOnce), ...fillAbsent(plan)];
  const list = isAsync
    ? [`value = (${awaitAll}(fields)).map((item, index) => unwrap(index, item));`]
    : [
        'value = Array.from(fields);',
        forEachIndex('value', ['value[index] = unwrap(index, value[index]);']),
      ];
  const fill = {
    array: ['let value;', ...list],
    record: ['let value = {};', ...record],
    // In the other order, React Compiler would think that `value[key] = …` changes the list.
    either: ['let value = {};', ifElse('!isList', record, list)],
  }[container.type];
  return { start: [], fill };
}

/** Engines read the fields fastest with this loop and this test. */
function forOwnKeys(object: string, steps: string[]): string {
  return `for (const key in ${object}) ${block([`if (!${hasOwn(object, 'key')}) continue;`, ...steps])}`;
}

const FILL_BY_KEY = [
  forOwnKeys('fields', [makeRoomForProto('value'), 'value[key] = unwrap(key, fields[key]);']),
];

/**
 * Where a good field is its own value, a spread does nearly all the work, and is several times as
 * fast. But not from 128 keys on, where V8 keeps a record as a hash table. And under Babel's loose
 * mode, a spread would turn the key `__proto__` into a prototype.
 */
const FILL_A_COPY = [
  'const keys = Object.keys(fields);',
  ifElse(
    all('keys.length < 128', `!${hasOwn('fields', '"__proto__"')}`),
    [
      'value = { ...fields };',
      forOwnKeys('value', [
        'const item = value[key], plain = unwrap(key, item);',
        'if (plain !== item) value[key] = plain;',
      ]),
    ],
    [forEachKey('fields[key]')],
  ),
];

function fillAwaited(awaitAll: string): string[] {
  return [
    'const keys = Object.keys(fields);',
    `const items = ${awaitAll}(Object.values(fields));`,
    forEachKey('items[index]'),
  ];
}

/** A callback that captured `value` would slow every loop of the function several times over. */
function forEachKey(item: string): string {
  return forEachIndex('keys', [
    'const key = keys[index];',
    makeRoomForProto('value'),
    `value[key] = unwrap(key, ${item});`,
  ]);
}

/** A key that is absent is no field, but its fallback still goes into `value`. */
function fillAbsent({ fallbacks = [] }: GatherPlan): string[] {
  return fallbacks.map((name) =>
    guard(`!${hasOwn('value', quote(name))}`, assign('value', name, member('fallbacks', name))),
  );
}
