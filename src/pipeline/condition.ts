import { parseExpression } from '@babel/parser';
import type { Node } from '@babel/types';

/**
 * JavaScript for a test, in parts, so that it can be negated and broken into lines.
 * A part that binds more loosely than `&&`, such as `a ?? b`, must bring its own parentheses.
 */
export type Condition = string | { operator: '&&' | '||'; parts: Condition[] };

export const all = (...parts: Condition[]): Condition => group('&&', parts);
export const any = (...parts: Condition[]): Condition => group('||', parts);

function group(operator: '&&' | '||', parts: Condition[]): Condition {
  const merged = parts.flatMap((part) =>
    typeof part !== 'string' && part.operator === operator ? part.parts : part,
  );
  return { operator, parts: merged };
}

/** `<` and `>=` are not among them, since both are false for `NaN` and `undefined`. */
const OPPOSITES: Partial<Record<string, string>> = {
  '==': '!=',
  '!=': '==',
  '===': '!==',
  '!==': '===',
};

/** The expressions that `!` applies to as a whole. */
const TIGHT = /^(?:Identifier|(?:Optional)?(?:Member|Call)Expression|ParenthesizedExpression)$/;

/** The parts come from our own templates, so there are few, and each is parsed once. */
const negated = new Map<string, string>();

/** The opposite, as a person would write it: `a !== b`, and not `!(a === b)`. */
export function not(condition: Condition): Condition {
  if (typeof condition !== 'string') {
    return group(condition.operator === '&&' ? '||' : '&&', condition.parts.map(not));
  }
  const opposite = negated.get(condition) ?? negate(condition);
  negated.set(condition, opposite);
  return opposite;
}

function negate(part: string): string {
  const node = parseExpression(part, { createParenthesizedExpressions: true });
  const textOf = ({ start, end }: Node): string => part.slice(start ?? 0, end ?? 0);

  if (node.type === 'BinaryExpression' && OPPOSITES[node.operator]) {
    return `${textOf(node.left)} ${OPPOSITES[node.operator]} ${textOf(node.right)}`;
  }
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const { argument } = node;
    const inner = argument.type === 'ParenthesizedExpression' ? argument.expression : argument;
    // A comparison needs no parentheses beside `&&` or `||`.
    return textOf(inner.type === 'BinaryExpression' ? inner : argument);
  }
  return TIGHT.test(node.type) ? `!${part}` : `!(${part})`;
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
