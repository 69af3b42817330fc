// What may hold the fields of `gather`. `pipeline/emit/gather/container.ts` has the same rules.
import { copyToFill, type Fields, type Listed } from './fields.js';

const INDEX = /^(?:0|[1-9]\d{0,8})$/;

/** What `value` starts as: a copy of the fields, or under one kind, an empty record. */
export function startValue(fields: Fields, spec: Listed | undefined): Fields {
  if (Array.isArray(fields) && (!spec || spec.every(([key]) => INDEX.test(key)))) {
    return [...fields] as unknown as Fields;
  }
  if (isRecord(fields, spec)) return spec ? copyToFill(fields, spec) : {};
  throw new TypeError(
    spec
      ? 'gather takes a record, or an array if the spec lists indexes. Await or copy this.'
      : 'gather takes a record or an array. Await or copy this, or read it with a spec.',
  );
}

function isRecord(fields: Fields, spec: Listed | undefined): boolean {
  const tag = Object.prototype.toString.call(fields);
  const isReadable =
    tag === '[object Object]' ||
    (spec
      ? typeof fields === 'object' && !/ (Null|Date|WeakMap|WeakSet)]/.test(tag)
      : / (Module|DOMStringMap|Storage)]/.test(tag));
  return isReadable && !(Symbol.iterator in fields) && !Object.getPrototypeOf(fields)?.then;
}
