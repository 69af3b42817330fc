// A spread, or a list of own keys, misses all that an object inherits. So these throw unless each
// of its prototypes is empty, as that of a class with only data is. `runtime/fields.ts` does the same.
import { all, any, type Condition } from '../condition.js';
import { block, guard } from './layout.js';

const HAS_MEMBERS = 'names.some((name) => name !== "constructor")';

export function refuseInstanceOfConverter(wrapper: string): string[] {
  return [
    `let base = Object.getPrototypeOf(${wrapper});`,
    walk(
      '',
      any(HAS_MEMBERS, `Symbol.iterator in ${wrapper}`),
      "A copy would lose this object's getters and methods.",
    ),
  ];
}

/** `null` and an iterable are refused as an array would be. `localStorage` has own keys to read. */
export function refuseInstanceOfGather(mayBeList: boolean): string[] {
  const base = 'Object.getPrototypeOf(fields == null || fields[Symbol.iterator] ? [] : fields)';
  return [
    `let base = ${mayBeList ? '!isList && ' : ''}${base};`,
    walk(
      ' && !(base.constructor?.name === "Storage" && base.getItem)',
      HAS_MEMBERS,
      `gather takes a record${mayBeList ? ' or an array' : ' here'}, not a promise or an instance.`,
    ),
  ];
}

/** A plain object never enters the loop. The last prototype is the `Object.prototype` of some realm. */
function walk(unless: string, isRefused: Condition, cause: string): string {
  return `while (base && base !== Object.prototype${unless}) ${block([
    'const names = Object.getOwnPropertyNames(base);',
    'base = Object.getPrototypeOf(base);',
    guard(
      all('base', isRefused),
      `throw new TypeError("${cause} Name its fields, or pass plain data.");`,
    ),
  ])}`;
}
