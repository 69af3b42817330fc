import type { CallExpression, Identifier, Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import { wholePattern } from '../syntax/declarations.js';
import { keyName } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { outermost, type Tree } from '../syntax/tree.js';

/** Built-ins that neither change their argument nor hand it on while it can still change. */
const READERS =
  /^(?:console\.\w+|JSON\.stringify|Object\.(?:keys|values|entries|hasOwn|freeze)|Reflect\.(?:ownKeys|has|get))$/;

/** The expansion holds the spec as it was written, so the object must stay that way. */
export function checkNeverChanged(scope: Scope, constant: Identifier, calls: Set<Node>): void {
  const { tree } = scope;
  const aliases = new Set([constant]);

  for (const alias of aliases) {
    for (const { node, role } of scope.uses(alias)) {
      if (role !== 'value') continue;
      const use = outermost(tree, node);
      const user = tree.parent(use);

      if (user.type === 'VariableDeclarator' && user.id.type === 'Identifier') {
        aliases.add(user.id);
      } else if (isWritten(tree, 'object' in user && user.object === use ? user : use)) {
        throw new Mistake(
          'object' in user ? user : node,
          `This changes ${constant.name}, a spec whose converter is fixed at build time. ` +
            `Leave it as it is, and write { ...${alias.name}, field: 'kind' } for a variation.`,
        );
      } else if (!calls.has(user) && !isOnlyRead(scope, use, user)) {
        throw new Mistake(
          node,
          `This lets other code change ${constant.name}, a spec whose converter is fixed at ` +
            `build time. Hand over a copy: { ...${alias.name} }.`,
        );
      }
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

function isOnlyRead(scope: Scope, use: Node, user: Node): boolean {
  switch (user.type) {
    case 'CallExpression': {
      const name = builtInName(scope, user);
      return READERS.test(name) || (name === 'Object.assign' && user.arguments[0] !== use);
    }
    case 'BinaryExpression':
    case 'ExportDefaultDeclaration':
    case 'ExportSpecifier':
    case 'ExpressionStatement':
    case 'ForInStatement':
    case 'JSXSpreadAttribute':
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'SpreadElement':
    case 'UnaryExpression':
    case 'VariableDeclarator':
      return true;
    default:
      return false;
  }
}

/** `Object.keys` for a call of that global, and an empty string for the user's own functions. */
function builtInName(scope: Scope, { callee }: CallExpression): string {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return '';
  if (scope.lookup(callee.object.name, callee, 'value').length > 0) return '';
  return `${callee.object.name}.${keyName(callee.property, callee.computed) ?? ''}`;
}
