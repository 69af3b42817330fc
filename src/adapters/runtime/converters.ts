import type { Kind, Result } from '../../types/kinds.js';
import { awaitInto, listedIn, read, write, type Fields, type Listed } from './fields.js';

type Spec = Record<string, Kind>;
type Converted = Result<Fields, Fields>;

export function converter(spec?: Spec): (wrapper: Fields) => Converted {
  const listed = listedIn(spec);
  return (wrapper) => convert(wrapper, listed);
}

export function asyncConverter(spec?: Spec): (pending: Fields) => Promise<Converted> {
  const listed = listedIn(spec);
  return async (pending) => {
    const wrapper = { ...pending };
    await awaitInto(wrapper, pending, listed);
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
      if (row.failed(field)) {
        write(errors, key, row.error(field));
        delete values[key];
      } else {
        write(values, key, row.value(field));
      }
    }
    return { values, errors };
  };
}

function convert(wrapper: Fields, listed: Listed): Converted {
  const value = { ...wrapper };
  for (const [key, row] of listed) {
    const field = read(wrapper, key);
    if (row.failed(field)) return { ok: false, error: wrapper };
    write(value, key, row.value(field));
  }
  return { ok: true, value };
}
