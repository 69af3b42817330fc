import type { Kind } from '../types/kinds.js';
import { awaitInto, isWaiting, listedIn, read, rowOf, write } from './fields.js';
import type { Fields, Key, Listed, Spec } from './fields.js';
import type { Row } from './rows.js';

export function gather(kinds: Kind | Spec, fields: Fields, fallbacks?: Fields): object {
  const rows = rowsOf(kinds);
  return unwrap(rows, fields, begin(rows, fields), fallbacks);
}

export async function gatherAsync(
  kinds: Kind | Spec,
  fields: Fields,
  fallbacks?: Fields,
): Promise<object> {
  const rows = rowsOf(kinds);
  const value = begin(rows, fields);
  const listed: Listed = Array.isArray(rows)
    ? rows
    : Object.keys(Array.isArray(value) ? value : fields).map((key) => [key, rows]);
  await awaitInto(value, fields, listed);
  return unwrap(rows, value, value, fallbacks);
}

function rowsOf(kinds: Kind | Spec): Row | Listed {
  return typeof kinds === 'string' ? rowOf(kinds) : listedIn(kinds);
}

/** The start of `value`. It refuses the same fields as `pipeline/emit/gather/guard.ts`. */
function begin(rows: Row | Listed, fields: Fields): Fields {
  const isSpec = Array.isArray(rows);
  if (Array.isArray(fields) && (!isSpec || rows.every(([key]) => `${+key >>> 0}` === key))) {
    return [...fields] as unknown as Fields;
  }
  const tag = {}.toString.call(fields);
  const isRecord =
    (tag === '[object Object]' ||
      (isSpec
        ? typeof fields === 'object' && !/ (Null|Date|WeakMap|WeakSet)]/.test(tag)
        : / (Module|DOMStringMap|Storage)]/.test(tag))) &&
    !(Symbol.iterator in fields) &&
    (!('then' in fields) || Object.hasOwn(fields, 'then'));
  if (isRecord) return isSpec ? { ...fields } : {};
  throw new TypeError(
    'gather takes a record or an array. Await or copy this value, or read it with a spec.',
  );
}

/** Unwraps the listed fields into `value`, and gives the result of the call. */
function unwrap(rows: Row | Listed, fields: Fields, value: Fields, fallbacks?: Fields): object {
  const isSpec = Array.isArray(rows);
  const isList = Array.isArray(value);
  const errors = (isList ? [] : {}) as Fields;
  let pending = false;
  let failed: Key | undefined;
  let waiting: Key | undefined;

  const visit = (key: Key, row: Row, item: unknown): void => {
    if (row.good(item)) return write(value, key, row.value(item));
    const waits = isWaiting(row, item);
    const hasFallback = fallbacks && Object.hasOwn(fallbacks, key);
    write(errors, key, waits ? 'pending' : row.error(item));
    write(value, key, hasFallback ? fallbacks[key] : undefined);
    if (waits && !row.idle?.(item)) pending = true;
    if (hasFallback) return;
    if (waits) waiting ??= key;
    else failed ??= key;
  };

  if (isSpec) for (const [key, row] of rows) visit(key, row, read(fields, key));
  else if (isList) value.forEach((item, index) => visit(index, rows, item));
  else {
    // Engines read the fields fastest with exactly this loop and this test.
    for (const key in fields) {
      if (Object.prototype.hasOwnProperty.call(fields, key)) visit(key, rows, fields[key]);
    }
    if (fallbacks) {
      for (const key of Object.keys(fallbacks)) {
        if (!Object.hasOwn(value, key)) write(value, key, fallbacks[key]);
      }
    }
  }

  const field = failed ?? waiting;
  const result: Fields = { ok: field === undefined, value, errors };
  if (isSpec ? rows.some(([, row]) => row.idle) : rows.idle) {
    result.pending = pending || field !== failed;
  }
  if (field !== undefined) {
    result.field = isList ? +field : field;
    result.error = errors[field];
  }
  return result;
}
