import type { Identifier, Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import { wholePattern } from '../syntax/declarations.js';
import type { Scope } from '../syntax/scope.js';
import { outermost, type Tree } from '../syntax/tree.js';
import { builtInName } from './built-ins.js';

/** The built-in functions that change their first argument. */
const WRITERS =
  /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|defineProperty|deleteProperty))$/;

/** A spec is read at build time, so a write to its constant, or to an alias of that, would do nothing. */
export function refuseWrites(scope: Scope, constant: Identifier): void {
  const { tree } = scope;
  const aliases = new Set([constant]);

  for (const alias of aliases) {
    for (const { node } of scope.uses(alias).filter(({ role }) => role === 'value')) {
      const use = outermost(tree, node);
      const user = tree.parent(use);
      if (user.type === 'VariableDeclarator' && user.id.type === 'Identifier') aliases.add(user.id);

      const isChanged =
        user.type === 'CallExpression'
          ? user.arguments[0] === use && WRITERS.test(builtInName(scope, user) ?? '')
          : isWritten(tree, 'object' in user && user.object === use ? user : use);
      if (!isChanged) continue;
      throw new Mistake(
        'object' in user ? user : node,
        `This changes ${constant.name}, a spec whose converter is fixed at build time. ` +
          `Leave it as it is, and write { ...${alias.name}, field: 'kind' } for a variation.`,
      );
    }
  }
}

export function isWritten(tree: Tree, node: Node): boolean {
  const target = wholePattern(tree, outermost(tree, node));
  const user = tree.parent(target);
  switch (user.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return user.left === target;
    case 'UnaryExpression':
      return user.operator === 'delete';
    default:
      return user.type === 'UpdateExpression';
  }
}
