// How to make and fill a record. Assigning to `__proto__` sets the prototype. So do a computed key
// and a spread, once Babel's loose mode has turned them into assignments.
import type { DeclaredField, ListedField } from '../plan.js';
import { entry, has, member, quote } from './keys.js';
import { arrayLiteral, objectLiteral } from './layout.js';

/** A new record: an expression, then the statements that add its optional fields. */
export interface RecordCode {
  literal: string;
  additions: string[];
}

/** What a plan knows of a record's fields. */
export interface KnownFields {
  listed: ListedField[];
  declared?: DeclaredField[] | undefined;
}

/**
 * Copies `source` into `target`, with `given` in place of some of its fields.
 * Declared fields are copied one by one, which is faster than a spread.
 */
export function copyRecord(
  source: string,
  target: string,
  { listed, declared }: KnownFields,
  given = new Map<string, string>(),
): RecordCode {
  if (!declared) return { literal: spread(source, [...given], listed), additions: [] };

  const entries: Entry[] = [];
  const additions: string[] = [];
  for (const { name, optional } of declared) {
    const value = given.get(name) ?? member(source, name);
    if (!optional || given.has(name)) entries.push([name, value]);
    else additions.push(`if (${has(source, name)}) ${assign(target, name, value)}`);
  }
  return { literal: recordOf(entries), additions };
}

type Entry = [name: string, value: string];

export function recordOf(entries: Entry[]): string {
  if (entries.every(([name]) => name !== '__proto__')) {
    return objectLiteral(entries.map((pair) => entry(...pair)));
  }
  const pairs = entries.map(([name, value]) => `[${quote(name)}, ${value}]`);
  return `Object.fromEntries(${arrayLiteral(pairs)})`;
}

function spread(source: string, entries: Entry[], listed: ListedField[]): string {
  if (listed.every(({ name }) => name !== '__proto__')) {
    return objectLiteral([`...${source}`, ...entries.map((pair) => entry(...pair))]);
  }
  const parts = ['Object.create(null)', source, recordOf(entries)];
  return `Object.setPrototypeOf(Object.assign(${parts.join(', ')}), Object.prototype)`;
}

export function assign(object: string, name: string, value: string): string {
  return name === '__proto__'
    ? define(object, quote(name), value)
    : `${member(object, name)} = ${value};`;
}

/** Gives an object an own key, which `key` holds as code. Later assignments to it are safe. */
export function define(object: string, key: string, value?: string): string {
  const flags = ['writable: true', 'enumerable: true', 'configurable: true'];
  const descriptor = objectLiteral([...(value ? [entry('value', value)] : []), ...flags]);
  return `Object.defineProperty(${object}, ${key}, ${descriptor});`;
}
