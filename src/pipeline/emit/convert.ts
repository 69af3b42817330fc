import { any } from '../condition.js';
import type { ConverterPlan } from '../plan.js';
import { readField, type Field } from './fields.js';
import { entry } from './keys.js';
import { guard, objectLiteral } from './layout.js';
import type { Names } from './names.js';
import { copyRecord } from './record.js';

/**
 * Fields are read and tested a few at a time. An early failure then skips the other reads,
 * and no chain of `||` grows deep enough to overflow the stack of the next compiler.
 */
const FIELDS_PER_GUARD = 4;

export function convertBody(listed: Field[], { declared }: ConverterPlan, names: Names): string[] {
  const { wrapper, value } = names.own('wrapper', 'value');
  const lines: string[] = [];
  for (let start = 0; start < listed.length; start += FIELDS_PER_GUARD) {
    const group = listed.slice(start, start + FIELDS_PER_GUARD);
    lines.push(
      ...group.map((field) => readField(field, wrapper)),
      guard(
        any(...group.map((field) => field.notGood)),
        `return { ok: false, error: ${wrapper} };`,
      ),
    );
  }

  const unwrapped = new Map(listed.map((field) => [field.name, field.value]));
  const { literal, additions } = copyRecord(wrapper, value, declared, unwrapped, names);
  if (additions.length === 0) {
    return [...lines, `return ${objectLiteral(['ok: true', `value: ${literal}`])};`];
  }
  return [
    ...lines,
    `const ${value} = ${literal};`,
    ...additions,
    `return { ok: true, ${entry('value', value)} };`,
  ];
}
