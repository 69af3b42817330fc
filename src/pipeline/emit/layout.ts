import { onOneLine, type Condition } from '../condition.js';

const WIDTH = 88;

export interface FunctionCode {
  parameters: string[];
  body: string[];
  /** The locals that neither get a new value nor have a key set. Svelte tracks only the others. */
  neverAssigned?: string[];
}

function indent(code: string): string {
  return `  ${code.replaceAll('\n', '\n  ')}`;
}

export function block(statements: string[]): string {
  return `{\n${indent(statements.join('\n'))}\n}`;
}

export function ifElse(condition: Condition, then: string[], otherwise: string[]): string {
  const head = `if ${inParentheses(condition)} ${block(then)}`;
  return otherwise.length > 0 ? `${head} else ${block(otherwise)}` : head;
}

export function forEachIndex(array: string, steps: string[]): string {
  return `for (let index = 0; index < ${array}.length; index++) ${block(steps)}`;
}

export function tryCatch(step: string, handler: string[]): string {
  return `try ${block([step])} catch (error) ${block(handler)}`;
}

export function objectLiteral(entries: string[]): string {
  return entries.length === 0 ? '{}' : list('{ ', entries, ' }');
}

export function arrayLiteral(items: string[]): string {
  return list('[', items, ']');
}

export function guard(condition: Condition, statement: string): string {
  const line = `if (${onOneLine(condition)}) ${statement}`;
  return line.length <= WIDTH ? line : ifElse(condition, [statement], []);
}

/** `if`, `else if` and `else`. Either each branch is on one line, or each has a block. */
export function branches(cases: (readonly [Condition | undefined, string])[]): string {
  const lines = cases.map(([test, then]) => (test ? `if (${onOneLine(test)}) ${then}` : then));
  if (lines.every((line) => line.length <= WIDTH)) return lines.join('\nelse ');
  return cases
    .map(([test, then]) => (test ? ifElse(test, [then], []) : block([then])))
    .join(' else ');
}

/** The value starts on the next line if it is long, unless it is a list that is broken already. */
export function constant(name: string, value: Condition): string {
  const text = inLines(value);
  const fits =
    name.length + text.length <= WIDTH || (typeof value === 'string' && text.includes('\n'));
  return `const ${name} =${fits ? ` ${text}` : `\n${indent(text)}`};`;
}

function inParentheses(condition: Condition): string {
  const isLong = typeof condition !== 'string' && onOneLine(condition).length > WIDTH;
  return isLong ? `(\n${indent(inLines(condition))}\n)` : `(${onOneLine(condition)})`;
}

/** On one line if that is short, and otherwise a part to a line. */
function inLines(condition: Condition): string {
  const line = onOneLine(condition);
  if (typeof condition === 'string' || line.length <= WIDTH) return line;
  return condition.parts
    .map((part) => (typeof part === 'string' ? part : inParentheses(part)))
    .join(` ${condition.operator}\n`);
}

/** On one line if that is short, and otherwise an item to a line. */
function list(open: string, items: string[], close: string): string {
  const line = items.join(', ');
  if (line.length <= WIDTH && !line.includes('\n')) return open + line + close;
  return `${open.trim()}\n${indent(items.join(',\n'))},\n${close.trim()}`;
}
