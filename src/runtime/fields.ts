import type { Kind } from '../types/from-spec/kinds.js';
import type { Spec } from '../types/from-spec/spec.js';
import { ROWS, type Row } from './rows.js';

export type Key = string | number;
export type Fields = Record<string, unknown>;
export type { Spec };
export type Listed = [key: string, row: Row][];

export function rowOf(kind: Kind, key?: string): Row {
  const row: Partial<Row> | undefined = ROWS[kind];
  if (row?.good) return row as Row;
  const choices = Object.keys(ROWS).join(', ');
  const place = key === undefined ? '' : ` for field ${key}`;
  throw new TypeError(`Unknown kind '${kind}'. Use one of ${choices}${place}.`);
}

export function listedIn(spec: Spec | undefined): Listed {
  if (spec) return Object.keys(spec).map((key) => [key, rowOf(spec[key] as Kind, key)]);
  throw new TypeError(
    'errPerField<Foo>() needs the build step. Pass the spec. ' +
      'Or add the plugin: see docs/setup.md in err-per-field.',
  );
}

/** Whether a field that is not good is a query that is loading or idle. */
export function isWaiting(row: Row, field: unknown): boolean {
  return row.failed?.(field) === false;
}

/** A key that every object inherits counts only as an own key. */
export function read(fields: Fields, key: Key): unknown {
  return key in Object.prototype && !Object.hasOwn(fields, key) ? undefined : fields[key];
}

export function write(fields: Fields, key: Key, value: unknown): void {
  if (key === '__proto__') {
    // Assigning would set the prototype.
    Object.defineProperty(fields, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    fields[key] = value;
  }
}

/** Throws on an object that a copy would damage, as `pipeline/emit/plain-data.ts` explains. */
export function refuseInstance(
  object: object,
  cause = "A copy would lose this object's getters and methods.",
  takesStorage = false,
): void {
  let base = Object.getPrototypeOf(object);
  while (base && base !== Object.prototype) {
    if (takesStorage && base.constructor?.name === 'Storage' && base.getItem) return;
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== 'constructor') || Symbol.iterator in object)) {
      throw new TypeError(`${cause} Name its fields, or pass plain data.`);
    }
  }
}

/** A copy in which any listed field can be assigned, with its keys in the expansion's order. */
export function copyToFill(fields: Fields, listed: Listed): Fields {
  const copy = { ...fields };
  for (const [key] of listed) if (key in Object.prototype) write(copy, key, read(fields, key));
  return copy;
}

/**
 * Awaits the listed fields together, and puts them in `target`. Each is read from `copy`, so that an
 * own getter does not run twice, or else from `fields`, since a copy lacks a key that is not enumerable.
 */
export async function awaitInto(
  target: Fields,
  copy: Fields,
  fields: Fields,
  listed: Listed,
): Promise<void> {
  const promiseOf = ([key]: Listed[number]): unknown => read(copy, key) ?? read(fields, key);
  const settled = listed.filter(([, row]) => row === ROWS.settled);
  const others = listed.filter(([, row]) => row !== ROWS.settled);
  const [results, ...values] = await Promise.all([
    Promise.allSettled(settled.map(promiseOf)),
    ...others.map(promiseOf),
  ]);
  // In the order in which the expansion assigns them, and not that of arrival.
  settled.forEach(([key], index) => write(target, key, results[index]));
  others.forEach(([key], index) => write(target, key, values[index]));
}
