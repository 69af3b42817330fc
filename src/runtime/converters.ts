import type { Result } from '../types/from-spec/kinds.js';
import {
  awaitInto,
  copyToFill,
  isWaiting,
  listedIn,
  read,
  write,
  type Fields,
  type Listed,
  type Spec,
} from './fields.js';

type Converted = Result<Fields, Fields>;

export function converter(spec?: Spec): (wrapper: Fields) => Converted {
  const listed = listedIn(spec);
  return (wrapper) => convert(wrapper, listed);
}

export function asyncConverter(spec?: Spec): (pending: Fields) => Promise<Converted> {
  const listed = listedIn(spec);
  return async (pending) => {
    const wrapper = copyToFill(pending, listed);
    await awaitInto(wrapper, wrapper, pending, listed);
    return convert(wrapper, listed);
  };
}

export function partitioner(spec?: Spec): (wrapper: Fields) => { values: Fields; errors: Fields } {
  const listed = listedIn(spec);
  return (wrapper) => {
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

function convert(wrapper: Fields, listed: Listed): Converted {
  const fields: unknown[] = [];
  for (const [key, row] of listed) {
    const field = read(wrapper, key);
    if (!row.good(field)) return { ok: false, error: wrapper };
    fields.push(field);
  }
  // As in the expansion, a failure copies nothing, and so runs no unlisted getter.
  const value = { ...wrapper };
  listed.forEach(([key, row], index) => write(value, key, row.value(fields[index])));
  return { ok: true, value };
}
