import type { Kind } from '../types/kinds.js';
import { ROWS, type Row } from './rows.js';

export type Key = string | number;
export type Fields = Record<string, unknown>;
export type Spec = Record<string, Kind>;
export type Listed = [key: string, row: Row][];

export function rowOf(kind: Kind, key?: string): Row {
  const row: Partial<Row> | undefined = ROWS[kind];
  if (row?.good) return row as Row;
  const field = key ? ` for field ${key}` : '';
  throw new TypeError(`Unknown kind '${kind}'. Use one of ${Object.keys(ROWS)}${field}.`);
}

export function listedIn(spec: Spec | undefined): Listed {
  if (spec) return Object.keys(spec).map((key) => [key, rowOf(spec[key] as Kind, key)]);
  throw new TypeError('The derive form needs the build step. Pass the spec. Or add the plugin.');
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
  // Assigning to `__proto__` would set the prototype.
  if (key !== '__proto__') fields[key] = value;
  else Object.defineProperties(fields, Object.getOwnPropertyDescriptors({ [key]: value }));
}

/** Awaits the listed fields together, and puts them in `copy`. An own getter runs only for the copy. */
export async function awaitInto(copy: Fields, fields: Fields, listed: Listed): Promise<void> {
  await Promise.all(
    listed.map(async ([key, row]) => {
      const field = read(copy, key) ?? read(fields, key);
      write(copy, key, row === ROWS.settled ? (await Promise.allSettled([field]))[0] : await field);
    }),
  );
}
