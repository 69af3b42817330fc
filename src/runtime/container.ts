// What may hold the fields of `gather`. `pipeline/emit/gather/container.ts` has the same rules.
import { copyToFill, refuseInstance, type Fields, type Listed } from './fields.js';

const INDEX = /^(?:0|[1-9]\d{0,8})$/;

/** What `value` starts as: a copy of the fields, or under one kind, an empty record. */
export function startValue(fields: Fields, spec: Listed | undefined): Fields {
  if (Array.isArray(fields) && (!spec || spec.every(([key]) => INDEX.test(key)))) {
    return [...fields] as unknown as Fields;
  }
  refuseInstance(
    fields == null || (fields as Partial<Iterable<unknown>>)[Symbol.iterator] ? [] : fields,
    `gather takes a record${spec ? ' here' : ' or an array'}, not a promise or an instance.`,
    true,
  );
  return spec ? copyToFill(fields, spec) : {};
}
