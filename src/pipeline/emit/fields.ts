import type { Kind } from '../../types/kinds.js';
import { mapParts, not, onOneLine, type Condition } from '../condition.js';
import { KINDS, type Row } from '../kinds.js';
import type { ConverterPlan, ListedField } from '../plan.js';
import { read } from './keys.js';
import type { Names } from './names.js';

/** A listed field of a converter, with its kind's code written for the local that holds it. */
export interface Field extends ListedField, Row {
  local: string;
  notGood: Condition;
}

const RESERVED = ['wrapper', 'pending', 'value', 'values', 'errors', 'Promise'];

export function fieldsOf({ listed, declared = [] }: ConverterPlan, names: Names): Field[] {
  const needsObject =
    listed.some(({ kind }) => onOneLine(KINDS[kind].good).includes('Object')) ||
    [...listed, ...declared].some(({ name }) => name === '__proto__');
  const locals = names.forFields(needsObject ? [...RESERVED, 'Object'] : RESERVED);

  return listed.map(({ name, kind }, index) => {
    const local = locals[index] ?? name;
    const row = rowFor(kind, local, names);
    return { name, kind, local, ...row, notGood: togetherIfSimple(not(row.good)) };
  });
}

/** A kind's code, for the field in `local`. */
export function rowFor(kind: Kind, local: string, names: Names): Row {
  const fill = (code: string): string =>
    code.replaceAll(/\$|Object/g, (name) => (name === '$' ? local : names.global('Object')));
  const parts = Object.entries(KINDS[kind]) as [keyof Row, Condition][];
  return {
    ...KINDS[kind],
    ...Object.fromEntries(parts.map(([key, code]) => [key, mapParts(code, fill)])),
  };
}

/** Reads the field once, so that the value tested is the value returned. */
export function readField({ local, name }: Field, object: string): string {
  return `const ${local} = ${read(object, name)};`;
}

/** A converter gives each field a line, unless its test has parentheses to lay out. */
function togetherIfSimple(test: Condition): Condition {
  const isNested = typeof test !== 'string' && test.parts.some((part) => typeof part !== 'string');
  return isNested ? test : onOneLine(test);
}
