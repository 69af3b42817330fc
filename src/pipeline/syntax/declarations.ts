import type { Node } from '@babel/types';
import { isBlock } from './nodes.js';
import { closest, type Tree } from './tree.js';

/** TypeScript keeps values and types apart: `interface a` does not shadow `const a`. */
export type Space = 'value' | 'type';

/** A node, or the dotted name of a namespace, whose blocks all share their exports. */
export type Region = Node | string;

export interface Declaration {
  id: Node;
  /** What declares the name: a declarator, an import specifier, an interface, a function… */
  owner: Node;
  space: Space | 'both';
  region: Region;
}

/** The declaration that `id` names, or nothing if `id` has another role. */
export function declarationAt(tree: Tree, id: Node): Declaration | undefined {
  const target = id.type === 'TSTypeParameter' ? id : wholePattern(tree, id);
  const owner = target.type === 'TSTypeParameter' ? target : tree.parent(target);
  const declare = (space: Declaration['space'], region: Region): Declaration => ({
    id,
    owner,
    space,
    region,
  });

  if (owner.type === 'TSTypeParameter') {
    return declare('type', tree.parent(tree.parent(owner)));
  }
  if (parametersOf(owner).includes(target)) return declare('value', owner);
  if ('local' in owner && owner.type.startsWith('Import')) {
    return owner.local === id ? declare('both', regionOf(tree, tree.parent(owner))) : undefined;
  }
  if (!('id' in owner) || owner.id !== target) return undefined;

  switch (owner.type) {
    case 'VariableDeclarator':
      return declare('value', regionOf(tree, tree.parent(owner)));
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'TSModuleDeclaration':
      return declare('value', regionOf(tree, owner));
    case 'FunctionExpression':
      return declare('value', owner);
    case 'ClassExpression':
      return declare('both', owner);
    case 'TSEnumMember':
      return declare('value', tree.parent(owner));
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return declare('type', regionOf(tree, owner));
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
      return declare('both', regionOf(tree, owner));
    default:
      return undefined;
  }
}

/** Climbs from a name to the top of the destructuring pattern that binds or assigns it. */
export function wholePattern(tree: Tree, id: Node): Node {
  for (let node = id; ; node = tree.parent(node)) {
    const parent = tree.parent(node);
    const isPart =
      parent.type === 'ObjectProperty'
        ? parent.value === node && tree.parent(parent).type === 'ObjectPattern'
        : parent.type === 'AssignmentPattern'
          ? parent.left === node
          : /^(?:ObjectPattern|ArrayPattern|RestElement|TSParameterProperty)$/.test(parent.type);
    if (!isPart) return node;
  }
}

export function namespaceName(tree: Tree, block: Node): string {
  const parts: string[] = [];
  for (let node = block; node !== tree.program; node = tree.parent(node)) {
    if (node.type === 'TSModuleDeclaration') parts.unshift(dottedName(node.id));
  }
  return parts.join('.');
}

function dottedName(id: Node): string {
  if (id.type === 'TSQualifiedName') return `${dottedName(id.left)}.${id.right.name}`;
  return id.type === 'Identifier' ? id.name : '';
}

function parametersOf(node: Node): Node[] {
  if (node.type === 'CatchClause') return node.param ? [node.param] : [];
  if ('params' in node) return node.params;
  return 'parameters' in node ? node.parameters : [];
}

function regionOf(tree: Tree, statement: Node): Region {
  const isVar = statement.type === 'VariableDeclaration' && statement.kind === 'var';
  // A `var` belongs to the function's body, so default parameters do not see it.
  const block = closest(tree, statement, (node) =>
    isVar
      ? isBlock(node) && (node.type !== 'BlockStatement' || 'params' in tree.parent(node))
      : isBlock(node) || /^(?:For|ForIn|ForOf|Switch)Statement$/.test(node.type),
  );
  const isExported = tree.parent(statement).type === 'ExportNamedDeclaration';
  return isExported && block.type === 'TSModuleBlock' ? namespaceName(tree, block) : block;
}
