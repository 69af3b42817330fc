// What holds the fields: a record, or an array.
import { all, not, type Condition } from '../../condition.js';
import type { GatherPlan } from '../../plan.js';
import { constant, guard } from '../layout.js';
import type { Names } from '../names.js';

/** The parts of a `gather` function that depend on whether its keys are statically known. */
export interface Steps {
  start: string[];
  /** Declares `errors`. */
  errors: string;
  /** Declares `value`, and calls `unwrap` on each listed field. */
  fill: string[];
}

export interface Holder {
  /** Whether the fields are an array: the answer, or the local that holds it at run time. */
  isList: boolean | string;
  /** Declares that local, and throws if the fields are no record either. */
  check: string[];
}

export function holderOf(plan: GatherPlan, names: Names): Holder {
  // A spec of indexes suits an array as well as a record.
  const mayBeList = plan.listed.every(({ name }) => /^(?:0|[1-9]\d{0,8})$/.test(name));
  if (plan.literal === 'object') return { isList: false, check: [] };
  if (plan.literal === 'array' && mayBeList) return { isList: true, check: [] };

  const { fields, isList, isRecord } = names.own('fields', 'isList', 'isRecord');
  const fix = plan.kind ? 'Await or copy this, or read it with a spec.' : 'Await or copy this.';
  const refuse = (what: string): string =>
    `throw new ${names.global('TypeError')}("gather takes ${what}. ${fix}");`;
  const test = recordTest(plan, names);
  if (!mayBeList) return { isList: false, check: [guard(not(test), refuse('a record here'))] };
  return {
    isList,
    check: [
      `const ${isList} = ${names.global('Array')}.isArray(${fields});`,
      constant(isRecord, all(not(isList), test)),
      guard(all(not(isList), not(isRecord)), refuse('a record or an array')),
    ],
  };
}

/** The code for an array, or for a record, or a choice between them at run time. */
export function either({ isList }: Holder, array: string, record: string): string {
  if (typeof isList === 'string') return `${isList} ? ${array} : ${record}`;
  return isList ? array : record;
}

/** False for a promise or a collection, which would pass for a record with no fields. */
function recordTest({ kind }: GatherPlan, names: Names): Condition {
  const { fields } = names.own('fields');
  const tag = `{}.toString.call(${fields})`;
  const isIterable = `${names.global('Symbol')}.iterator in ${fields}`;
  // An own `then` is a field like any other.
  const isThenable = `${names.global('Object')}.getPrototypeOf(${fields})?.then`;
  return all(
    // One kind goes by the own keys, and a URL or an Error has none. A spec names its keys.
    kind
      ? `/ (Object|Module|DOMStringMap|Storage)]/.test(${tag})`
      : all(`typeof ${fields} === "object"`, `!/ (Null|Date|WeakMap|WeakSet)]/.test(${tag})`),
    not(isIterable),
    not(isThenable),
  );
}
