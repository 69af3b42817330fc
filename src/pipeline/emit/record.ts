import type { ConverterPlan } from '../plan.js';
import { assign, entry, has, member } from './keys.js';
import { objectLiteral } from './layout.js';

/** A new record: an object literal, then the statements that add its optional fields. */
export interface RecordCode {
  literal: string;
  additions: string[];
}

/**
 * Copies `source` into `target`, with `given` in place of some of its fields.
 * Declared fields are copied one by one, which is faster than a spread.
 */
export function copyRecord(
  source: string,
  target: string,
  declared: ConverterPlan['declared'],
  given: Map<string, string>,
): RecordCode {
  if (!declared) {
    const entries = [...given].map(([name, value]) => entry(name, value));
    return { literal: objectLiteral([`...${source}`, ...entries]), additions: [] };
  }

  const entries: string[] = [];
  const additions: string[] = [];
  for (const { name, optional } of declared) {
    const value = given.get(name) ?? member(source, name);
    if (!optional || given.has(name)) entries.push(entry(name, value));
    else additions.push(`if (${has(source, name)}) ${assign(target, name, value)}`);
  }
  return { literal: objectLiteral(entries), additions };
}
