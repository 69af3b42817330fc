import type { Node } from '@babel/types';
import { isHeritage } from './nodes.js';
import type { Tree } from './tree.js';

/** `typeof` is a value's name inside a type: it resolves as a value, and is erased as a type. */
export type Role = 'value' | 'type' | 'typeof';

const FLOW_USER = /^(?:(?:Generic|Typeof)TypeAnnotation|QualifiedTypeIdentifier|InterfaceExtends)$/;

/** How a name that declares nothing is used. Keys, labels and the like have no role. */
export function roleOf(tree: Tree, id: Node): Role | undefined {
  if (!isReference(tree, id)) return undefined;

  let user = tree.parent(id);
  while (user.type === 'TSQualifiedName' || user.type === 'MemberExpression') {
    user = tree.parent(user);
  }
  if (user.type === 'TSImportType') return undefined;
  if (user.type === 'TSTypeQuery') return 'typeof';
  if (user.type === 'TSTypeReference' || isHeritage(user) || FLOW_USER.test(user.type))
    return 'type';

  const isTypeExport =
    user.type === 'ExportSpecifier' &&
    [user, tree.parent(user)].some((node) => 'exportKind' in node && node.exportKind === 'type');
  return isTypeExport ? 'typeof' : 'value';
}

function isReference(tree: Tree, id: Node): boolean {
  const parent = tree.parent(id);
  const isComputed = 'computed' in parent && parent.computed === true;
  if ('key' in parent && parent.key === id) return isComputed;
  if ('property' in parent && parent.property === id) return isComputed;
  if ('label' in parent && parent.label === id) return false;

  switch (parent.type) {
    case 'ExportSpecifier': {
      const statement = tree.parent(parent);
      return parent.local === id && !('source' in statement && statement.source);
    }
    case 'TSQualifiedName':
      return parent.left === id;
    case 'JSXOpeningElement':
      return id.type === 'JSXIdentifier' && !/^[a-z]/.test(id.name);
    case 'JSXMemberExpression':
      return true;
    case 'ExportNamespaceSpecifier':
    case 'FunctionTypeParam':
    case 'ImportSpecifier':
    case 'MetaProperty':
    case 'ObjectTypeIndexer':
    case 'PrivateName':
    case 'TSTypePredicate':
      return false;
    default:
      return id.type === 'Identifier';
  }
}
