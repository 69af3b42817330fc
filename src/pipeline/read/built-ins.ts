// The globals that an argument may use and still be known at build time.
import type { CallExpression, Node } from '@babel/types';
import { keyName, unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';

/** `Object.freeze` for a call of that global, and `undefined` for the user's own functions. */
export function builtInName(scope: Scope, { callee }: CallExpression): string | undefined {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return undefined;
  if (scope.hasValue(callee.object.name, callee.object)) return undefined;
  return `${callee.object.name}.${keyName(callee.property, callee.computed) ?? ''}`;
}

/** `unwrap`, which also looks inside `Object.freeze(…)`. */
export function unfrozen(scope: Scope, expression: Node): Node {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression' || builtInName(scope, node) !== 'Object.freeze') return node;
  const [object, extra] = node.arguments;
  return object && !extra ? unfrozen(scope, object) : node;
}

/** `undefined`, or the `void 0` that compilers write for it. */
export function isUndefined(scope: Scope, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'UnaryExpression') return node.operator === 'void';
  return (
    node.type === 'Identifier' && node.name === 'undefined' && !scope.hasValue(node.name, node)
  );
}
