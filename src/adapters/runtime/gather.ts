import type { Kind } from '../../types/kinds.js';
import { awaitInto, listedIn, read, rowOf, write, type Fields, type Listed } from './fields.js';

type Kinds = Kind | Record<string, Kind>;

export function gather(kinds: Kinds, fields: Fields, fallbacks?: Fields): object {
  const [value, listed, mayLoad] = begin(kinds, fields);
  return finish(value, listed, mayLoad, typeof kinds === 'string' ? value : fields, fallbacks);
}

export async function gatherAsync(
  kinds: Kinds,
  fields: Fields,
  fallbacks?: Fields,
): Promise<object> {
  const [value, listed, mayLoad] = begin(kinds, fields);
  await awaitInto(value, fields, listed);
  return finish(value, listed, mayLoad, value, fallbacks);
}

/** A copy of the fields, those that are listed, and whether one of the kinds can be loading. */
function begin(kinds: Kinds, fields: Fields): [Fields, Listed, boolean] {
  const row = typeof kinds === 'string' && rowOf(kinds);
  const spec = row ? [] : listedIn(kinds as Record<string, Kind>);
  const isList = Array.isArray(fields) && spec.every(([key]) => `${+key >>> 0}` === key);
  const isRecord =
    {}.toString.call(fields) === '[object Object]' &&
    !(Symbol.iterator in fields) &&
    (!('then' in fields) || Object.hasOwn(fields, 'then'));
  if (!isList && !isRecord) {
    throw new TypeError('gather takes a record or an array, not a promise or a collection.');
  }

  const value = isList
    ? [...fields]
    : row
      ? Object.fromEntries(Object.entries(fields))
      : { ...fields };
  const listed: Listed = row ? Object.keys(value).map((key) => [key, row]) : spec;
  return [value as Fields, listed, row ? !!row.loading : spec.some(([, { loading }]) => loading)];
}

function finish(
  value: Fields,
  listed: Listed,
  mayLoad: boolean,
  source: Fields,
  fallbacks: Fields = {},
): object {
  const isList = Array.isArray(value);
  const errors = (isList ? [] : {}) as Fields;
  let pending = false;
  let failed: string | undefined;
  let waiting: string | undefined;

  for (const [key, row] of listed) {
    const item = read(source, key);
    if (!row.failed(item)) {
      write(value, key, row.value(item));
      continue;
    }
    const isLoading = row.loading?.(item);
    write(errors, key, row.error(item));
    write(value, key, read(fallbacks, key));
    if (isLoading) pending = true;
    if (Object.hasOwn(fallbacks, key)) continue;
    if (isLoading) waiting ??= key;
    else failed ??= key;
  }

  const field = failed ?? waiting;
  return {
    ok: field === undefined,
    value,
    errors,
    ...(mayLoad && { pending }),
    ...(field !== undefined && { field: isList ? +field : field, error: errors[field] }),
  };
}
