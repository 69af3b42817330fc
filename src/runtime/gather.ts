import type { Kind } from '../types/from-spec/kinds.js';
import { awaitInto, isWaiting, listedIn, read, rowOf, write } from './fields.js';
import type { Fields, Key, Listed, Spec } from './fields.js';
import { startValue } from './container.js';
import type { Row } from './rows.js';

/** One kind for every field, or a spec. */
type Rows = { only: Row; spec?: undefined } | { only?: undefined; spec: Listed };

export function gather(kinds: Kind | Spec, fields: Fields, fallbacks?: Fields): object {
  const rows = rowsOf(kinds);
  const value = startValue(fields, rows.spec);
  // Where the expansion starts from a spread: see `pipeline/emit/gather/loop.ts`.
  const isCopied =
    (kinds === 'maybeNone' || kinds === 'maybeEmpty') &&
    !Array.isArray(value) &&
    Object.keys(fields).length < 128 &&
    !Object.hasOwn(fields, '__proto__');
  const copy = isCopied ? { ...fields } : undefined;
  return unwrapInto(copy ?? value, copy ?? fields, rows, fallbacks);
}

export async function gatherAsync(
  kinds: Kind | Spec,
  fields: Fields,
  fallbacks?: Fields,
): Promise<object> {
  const rows = rowsOf(kinds);
  const value = startValue(fields, rows.spec);
  const arrived: Fields = {};
  if (rows.spec) {
    await awaitInto(arrived, value, fields, rows.spec);
    return unwrapInto(value, arrived, rows, fallbacks);
  }

  const awaitAll = (list: unknown[]): Promise<unknown[]> =>
    kinds === 'settled' ? Promise.allSettled(list) : Promise.all(list);
  if (Array.isArray(value)) {
    const items = (await awaitAll(value)) as unknown as Fields;
    return unwrapInto(items, items, rows, fallbacks);
  }
  const keys = Object.keys(fields);
  const items = await awaitAll(Object.values(fields));
  keys.forEach((key, index) => write(arrived, key, items[index]));
  return unwrapInto(arrived, arrived, rows, fallbacks);
}

function rowsOf(kinds: Kind | Spec): Rows {
  return typeof kinds === 'string' ? { only: rowOf(kinds) } : { spec: listedIn(kinds) };
}

/** Unwraps the listed fields into `value`, and gives the result of the call. */
function unwrapInto(
  value: Fields,
  fields: Fields,
  { only, spec }: Rows,
  fallbacks?: Fields,
): object {
  const isList = Array.isArray(value);
  const errors = (isList ? [] : {}) as Fields;
  let isLoading = false;
  let failed: Key | undefined;
  let waiting: Key | undefined;

  function unwrap(key: Key, item: unknown, row: Row): unknown {
    if (row.good(item)) return row.value(item);
    const waits = isWaiting(row, item);
    write(errors, key, waits ? 'pending' : row.error(item));
    if (waits && row.idle?.(item) === false) isLoading = true;
    if (fallbacks && Object.hasOwn(fallbacks, key)) return fallbacks[key];
    if (waits) waiting ??= key;
    else failed ??= key;
    return undefined;
  }

  if (spec) {
    for (const [key, row] of spec) write(value, key, unwrap(key, read(fields, key), row));
  } else if (isList) {
    value.forEach((item, index) => (value[index] = unwrap(index, item, only)));
  } else {
    // Engines read the fields fastest with exactly this loop and this test.
    for (const key in fields) {
      if (!Object.prototype.hasOwnProperty.call(fields, key)) continue;
      const item = fields[key];
      const plain = unwrap(key, item, only);
      if (value !== fields || plain !== item) write(value, key, plain);
    }
    if (fallbacks) fillAbsent(value, fallbacks);
  }

  const field = failed ?? waiting;
  const result: Fields = { ok: field === undefined, value, errors };
  const hasQuery = spec ? spec.some(([, row]) => row.failed) : only.failed;
  // An idle field makes the call pending only if no required field has failed.
  if (hasQuery) result.pending = isLoading || (failed === undefined && waiting !== undefined);
  if (field !== undefined) {
    result.field = isList ? Number(field) : field;
    result.error = errors[field];
  }
  return result;
}

/** A key that is absent is no field, but its fallback still goes into `value`. */
function fillAbsent(value: Fields, fallbacks: Fields): void {
  for (const key of Object.keys(fallbacks)) {
    if (!Object.hasOwn(value, key)) write(value, key, fallbacks[key]);
  }
}
