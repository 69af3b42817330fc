import { expand } from 'err-per-field/expand';

export const IMPORT = "import { errPerField, type ErrPerField } from 'err-per-field/macro';\n";

/** The README's record, repeated: a plain field, a nullable one, a result, a plain one. */
export function record(size) {
  const fields = Array.from({ length: size }, (_, index) => ({
    name: `bar${index + 1}`,
    kind: [undefined, 'maybeNone', 'maybeError', undefined][index % 4],
  }));
  const listed = fields.filter(({ kind }) => kind);
  const spec = `{ ${entries(listed, ({ kind }) => `'${kind}'`)} }`;
  const members = fields.map(({ name }) => `${name}: number`).join('; ');
  return {
    fields,
    listed,
    spec,
    type: `interface Foo extends ErrPerField<${spec}> { ${members} }`,
  };
}

/** The function that a call expands to. */
export function expanded(call, type = '') {
  const { code } = expand(`${IMPORT}${type}\nexport default ${call}`, { filename: 'bench.ts' });
  return compile(code.split('export default ')[1]);
}

export function compile(source, scope = {}) {
  return new Function(...Object.keys(scope), `'use strict'; return ${source}`)(
    ...Object.values(scope),
  );
}

/** 64 wrappers made by an object literal. `write` gives the code of each field from `i`. */
export function wrappers(fields, write, scope) {
  const make = compile(`(_, i) => ({ ${entries(fields, write)} })`, scope);
  return Array.from({ length: 64 }, make);
}

/** Wrappers of our own kinds, in which the field `failing` has failed. */
export function ownWrappers(fields, failing) {
  return wrappers(fields, (field) => {
    if (field.kind !== 'maybeError') return field === failing ? 'null' : 'i';
    return field === failing ? "{ ok: false, error: 'down' }" : '{ ok: true, value: i }';
  });
}

export const handFailed = ({ name, kind }) =>
  kind === 'maybeNone' ? `w.${name} == null` : `!w.${name}.ok`;

export const handValue = ({ name, kind }) =>
  kind === 'maybeError' ? `w.${name}.value` : `w.${name}`;

export const entries = (fields, write) =>
  fields.map((field) => `${field.name}: ${write(field)}`).join(', ');
