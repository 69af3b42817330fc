import type { Result } from '../types/from-spec/kinds.js';
import {
  awaitInto,
  copyToFill,
  isWaiting,
  listedIn,
  read,
  refuseInstance,
  write,
  type Fields,
  type Listed,
  type Spec,
} from './fields.js';

type Converted = Result<Fields, Fields>;

export function converter(spec?: Spec): (wrapper: Fields) => Converted {
  const listed = listedIn(spec);
  return (wrapper) => {
    refuseInstance(wrapper);
    return convert(wrapper, listed);
  };
}

export function asyncConverter(spec?: Spec): (pending: Fields) => Promise<Converted> {
  const listed = listedIn(spec);
  return async (pending) => {
    refuseInstance(pending);
    const wrapper = copyToFill(pending, listed);
    await awaitInto(wrapper, wrapper, pending, listed);
    return convert(wrapper, listed);
  };
}

export function partitioner(spec?: Spec): (wrapper: Fields) => { values: Fields; errors: Fields } {
  const listed = listedIn(spec);
  return (wrapper) => {
    refuseInstance(wrapper);
    const values = { ...wrapper };
    const errors = {};
    for (const [key, row] of listed) {
      const field = read(wrapper, key);
      if (row.good(field)) {
        write(values, key, row.value(field));
      } else {
        write(errors, key, isWaiting(row, field) ? 'pending' : row.error(field));
        delete values[key];
      }
    }
    return { values, errors };
  };
}

/**
 * Engines read a field several times faster inside `for…in`. So each pass takes the listed fields
 * as they come up there, which is all of them if the spec has their order, and then the rest by key.
 */
function convert(wrapper: Fields, listed: Listed): Converted {
  const fields: unknown[] = listed.slice();
  let index = 0;
  for (const key in wrapper) {
    const entry = listed[index];
    if (key !== entry?.[0]) continue;
    if (!entry[1].good((fields[index++] = wrapper[key]))) return { ok: false, error: wrapper };
  }
  for (let entry; (entry = listed[index]); index++) {
    if (!entry[1].good((fields[index] = read(wrapper, entry[0]))))
      return { ok: false, error: wrapper };
  }

  // As in the expansion, a failure copies nothing, and so runs no unlisted getter.
  const value = { ...wrapper };
  index = 0;
  for (const key in value) {
    const entry = listed[index];
    if (key !== entry?.[0]) continue;
    const plain = entry[1].value(fields[index++]);
    if (plain !== value[key]) value[key] = plain;
  }
  for (let entry; (entry = listed[index]); index++) {
    write(value, entry[0], entry[1].value(fields[index]));
  }
  return { ok: true, value };
}
