import { isKeyword, isStrictBindReservedWord } from '@babel/helper-validator-identifier';
import { not, onOneLine, type Condition } from '../../condition.js';
import { KINDS, type Row } from '../../kinds.js';
import { GLOBALS, type Clashes, type ConverterPlan, type ListedField } from '../../plan.js';
import { isInherited, isPlainName, read } from '../keys.js';
import { refuseInstanceOfConverter } from '../plain-data.js';
import { rowFor, withLocal } from '../rows.js';

/** A listed field of a converter, with its kind's code written for the local that holds it. */
export interface ConvertedField extends ListedField, Row {
  local: string;
  notGood: Condition;
}

/** The names that a converter's own code uses. */
const RESERVED = ['wrapper', 'pending', 'value', 'values', 'errors', 'Promise'];
const FOR_INSTANCES = ['base', 'Object', 'Symbol', 'TypeError'];

/** Each field gets a local with the field's own name, or else `field1`, `field2` and so on. */
export function fieldsOf(plan: ConverterPlan, clashes: Clashes): ConvertedField[] {
  const reserved = [
    ...RESERVED,
    ...globalsFor(plan),
    ...(mayGetInstance(plan) ? FOR_INSTANCES : []),
  ];
  const keys = new Set(plan.listed.map(({ name }) => name));
  let count = 0;

  return plan.listed.map(({ name, kind }) => {
    let local = name;
    if (!canBeLocal(name) || reserved.includes(name) || clashes(name, false)) {
      do local = `field${++count}`;
      while (keys.has(local) || clashes(local, false));
    }
    const notGood = togetherIfSimple(withLocal(not(KINDS[kind].good), local));
    return { name, kind, local, ...rowFor(kind, local), notGood };
  });
}

/** Reads the field once, so that the value tested is the value returned. */
export function readField({ local, name }: ConvertedField): string {
  return `const ${local} = ${read('wrapper', name)};`;
}

/** Throws on a wrapper that a spread would damage. It is free once a read has shown the engine the wrapper's shape. */
export function checkWrapper(plan: ConverterPlan, wrapper = 'wrapper'): string[] {
  return mayGetInstance(plan) ? refuseInstanceOfConverter(wrapper) : [];
}

function mayGetInstance({ declared, hasLiteral }: ConverterPlan): boolean {
  return !declared && !hasLiteral;
}

/** The globals that the kinds use, and the one that a record with the key `__proto__` is made with. */
function globalsFor({ listed, declared = [] }: ConverterPlan): string[] {
  const code = JSON.stringify([...new Set(listed.map(({ kind }) => KINDS[kind]))]);
  const hasProto = [...listed, ...declared].some(({ name }) => name === '__proto__');
  return GLOBALS.filter((name) => code.includes(name) || (name === 'Object' && hasProto));
}

function canBeLocal(name: string): boolean {
  return (
    isPlainName(name) &&
    !isInherited(name) &&
    !isKeyword(name) &&
    !isStrictBindReservedWord(name, true) &&
    // Later compilers write `undefined`, and helpers that start with `_`, into the function.
    !/^(?:undefined$|_)/.test(name)
  );
}

/** A converter gives each field a line, unless its test has parentheses to lay out. */
function togetherIfSimple(test: Condition): Condition {
  const isNested = typeof test !== 'string' && test.parts.some((part) => typeof part !== 'string');
  return isNested ? test : onOneLine(test);
}
