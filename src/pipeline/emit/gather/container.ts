// What contains the fields: a record, or an array.
import { all, not, type Condition } from '../../condition.js';
import type { GatherPlan } from '../../plan.js';
import { constant, guard } from '../layout.js';

/** The parts of a `gather` function that depend on whether its keys are statically known. */
export interface Steps {
  start: string[];
  /** Declares `errors`. */
  errors: string;
  /** Declares `value`, and calls `unwrap` on each listed field. */
  fill: string[];
}

export interface Container {
  /** For `either`, the generated code decides, and has the locals `isList` and `isRecord`. */
  type: 'array' | 'record' | 'either';
  /** Throws if the fields are in anything else. */
  check: string[];
}

export function containerOf(plan: GatherPlan): Container {
  // A spec of indexes suits an array as well as a record.
  const mayBeList = plan.listed.every(({ name }) => /^(?:0|[1-9]\d{0,8})$/.test(name));
  if (plan.literal === 'object') return { type: 'record', check: [] };
  if (plan.literal === 'array' && mayBeList) return { type: 'array', check: [] };

  const fix = plan.kind ? 'Await or copy this, or read it with a spec.' : 'Await or copy this.';
  const refuse = (what: string): string => `throw new TypeError("gather takes ${what}. ${fix}");`;
  const isRecord = recordTest(plan);
  if (!mayBeList) return { type: 'record', check: [guard(not(isRecord), refuse('a record here'))] };
  return {
    type: 'either',
    check: [
      'const isList = Array.isArray(fields);',
      constant('isRecord', all('!isList', isRecord)),
      guard(all('!isList', '!isRecord'), refuse('a record or an array')),
    ],
  };
}

/** The code for an array, or for a record, or a choice between them at run time. */
export function choose({ type }: Container, array: string, record: string): string {
  return { array, record, either: `isList ? ${array} : ${record}` }[type];
}

/** False for a promise or a collection, which would pass for a record with no fields. */
function recordTest({ kind }: GatherPlan): Condition {
  return all(
    // One kind goes by the own keys, and a URL or an Error has none. A spec names its keys.
    kind
      ? '/ (Object|Module|DOMStringMap|Storage)]/.test({}.toString.call(fields))'
      : all(
          'typeof fields === "object"',
          '!/ (Null|Date|WeakMap|WeakSet)]/.test({}.toString.call(fields))',
        ),
    '!(Symbol.iterator in fields)',
    // An own `then` is a field like any other.
    '!Object.getPrototypeOf(fields)?.then',
  );
}
