import type { GatherPlan } from '../../plan.js';
import { restoreGlobals } from '../globals.js';
import { block, guard } from '../layout.js';

const TAG = '{}.toString.call(fields)';

/** A spec names its keys, so it can read them from nearly any object. */
const FOR_SPEC = {
  conditions: ['typeof fields !== "object"', `/ (Null|Date|WeakMap|WeakSet)]/.test(${TAG})`],
  fix: 'Await a promise, and copy a Map or FormData with Object.fromEntries.',
};

/** One kind goes by the own keys, and a URL or an Error has none. The first test is for speed. */
const FOR_ONE_KIND = {
  conditions: [`(${TAG} !== "[object Object]" && !/ (Module|DOMStringMap|Storage)]/.test(${TAG}))`],
  fix: 'Await a promise, copy a Map or FormData with Object.fromEntries, and read other objects with a spec.',
};

/** Throws on a promise or a collection, which would pass for a record with no fields. */
export function requireRecord({ kind, shadowed }: GatherPlan, mayBeList: boolean): string[] {
  const { conditions, fix } = kind ? FOR_ONE_KIND : FOR_SPEC;
  const message = `gather takes a record${mayBeList ? ' or an array' : ' here'}. ${fix}`;
  const check = guard(
    [
      ...conditions,
      'Symbol.iterator in fields',
      '("then" in fields && !{}.hasOwnProperty.call(fields, "then"))',
    ],
    [...restoreGlobals(shadowed, 'TypeError'), `throw new TypeError("${message}");`].join('\n'),
  );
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
