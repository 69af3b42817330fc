const WIDTH = 88;

function indent(code: string): string {
  return `  ${code.replaceAll('\n', '\n  ')}`;
}

export function block(statements: string[]): string {
  return `{\n${indent(statements.join('\n'))}\n}`;
}

export function ifElse(condition: string, then: string[], otherwise: string[]): string {
  return `if (${condition}) ${block(then)}${otherwise.length > 0 ? ` else ${block(otherwise)}` : ''}`;
}

export function objectLiteral(entries: string[]): string {
  return entries.length === 0 ? '{}' : list('{ ', entries, ' }');
}

export function arrayLiteral(items: string[]): string {
  return list('[', items, ']');
}

export function guard(conditions: string[], statement: string): string {
  const condition = conditions.join(' || ');
  const line = `if (${condition}) ${statement}`;
  if (line.length <= WIDTH) return line;
  const test = condition.length <= WIDTH ? condition : `\n${indent(conditions.join(' ||\n'))}\n`;
  return ifElse(test, [statement], []);
}

/** On one line if that is short, and otherwise an item to a line. */
function list(open: string, items: string[], close: string): string {
  const line = items.join(', ');
  if (line.length <= WIDTH && !line.includes('\n')) return open + line + close;
  return `${open.trim()}\n${indent(items.join(',\n'))},\n${close.trim()}`;
}
