import { any } from '../../condition.js';
import type { ConverterPlan } from '../../plan.js';
import { guard, objectLiteral } from '../layout.js';
import { copyRecord } from '../record.js';
import { checkWrapper, readField, type ConvertedField } from './fields.js';

/**
 * Fields are read and tested a few at a time. An early failure then skips the other reads,
 * and no chain of `||` grows deep enough to overflow the stack of the next compiler.
 */
const FIELDS_PER_GUARD = 4;

export function convertBody(
  fields: ConvertedField[],
  plan: ConverterPlan,
  check = checkWrapper(plan),
): string[] {
  const lines = fields.length === 0 ? check : [];
  for (let start = 0; start < fields.length; start += FIELDS_PER_GUARD) {
    const group = fields.slice(start, start + FIELDS_PER_GUARD);
    lines.push(
      ...group.map(readField),
      ...(start === 0 ? check : []),
      guard(any(...group.map(({ notGood }) => notGood)), 'return { ok: false, error: wrapper };'),
    );
  }

  const unwrapped = new Map(fields.map(({ name, value }) => [name, value]));
  const { literal, additions } = copyRecord('wrapper', 'value', plan, unwrapped);
  if (additions.length === 0) {
    return [...lines, `return ${objectLiteral(['ok: true', `value: ${literal}`])};`];
  }
  return [...lines, `const value = ${literal};`, ...additions, 'return { ok: true, value };'];
}
