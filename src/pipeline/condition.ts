/** JavaScript for a test, in parts, so that it can be negated and broken into lines. */
export type Condition = string | { operator: '&&' | '||'; parts: Condition[] };

export const all = (...parts: Condition[]): Condition => group('&&', parts);
export const any = (...parts: Condition[]): Condition => group('||', parts);

function group(operator: '&&' | '||', parts: Condition[]): Condition {
  const merged = parts.flatMap((part) =>
    typeof part !== 'string' && part.operator === operator ? part.parts : part,
  );
  return { operator, parts: merged };
}

const COMPARISON_AT_END = / ([=!])(==?) (?=[^()]+$)/;

/** The opposite, as a person would write it: `a !== b`, and not `!(a === b)`. */
export function not(condition: Condition): Condition {
  if (typeof condition !== 'string') {
    return group(condition.operator === '&&' ? '||' : '&&', condition.parts.map(not));
  }
  if (COMPARISON_AT_END.test(condition)) {
    return condition.replace(
      COMPARISON_AT_END,
      (_, sign: string, rest: string) => ` ${sign === '=' ? '!' : '='}${rest} `,
    );
  }
  // Only `in` binds more loosely than `!`. Any other such part brings its own parentheses.
  const hasIn = condition.includes(' in ');
  if (condition.startsWith('!')) return hasIn ? condition.slice(2, -1) : condition.slice(1);
  return hasIn ? `!(${condition})` : `!${condition}`;
}

export function mapParts(condition: Condition, change: (part: string) => string): Condition {
  if (typeof condition === 'string') return change(condition);
  return { ...condition, parts: condition.parts.map((part) => mapParts(part, change)) };
}

export function onOneLine(condition: Condition): string {
  if (typeof condition === 'string') return condition;
  return condition.parts
    .map((part) => (typeof part === 'string' ? part : `(${onOneLine(part)})`))
    .join(` ${condition.operator} `);
}
