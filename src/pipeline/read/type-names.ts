import type { Node } from '@babel/types';
import { importedName } from '../find/imports.js';
import { Mistake } from '../mistake.js';
import { MACRO_MODULE, TYPES_MODULE } from '../public-names.js';
import { isHeritage, isImported, keyName, stringValue } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';

/** The `A.B` of the type `A.B<C>`, or nothing if the type is not a reference. */
export function nameOf(type: Node): Node | undefined {
  if (type.type === 'TSTypeReference') return type.typeName;
  return isHeritage(type) ? type.expression : undefined;
}

/** Which type of this package a name stands for, however it was imported. */
export function ownType(scope: Scope, name: Node): string | undefined {
  const [head, member] =
    name.type === 'TSQualifiedName'
      ? [name.left, name.right]
      : name.type === 'MemberExpression'
        ? [name.object, name.property]
        : [name];
  if (head.type !== 'Identifier') return undefined;

  const owner = scope.lookup(head.name, head, 'type')[0]?.owner;
  const origin = owner && originOf(scope, owner);
  if (origin?.module !== MACRO_MODULE && origin?.module !== TYPES_MODULE) return undefined;
  if (origin.name === '*') return member && keyName(member, false);
  return member ? undefined : origin.name;
}

/** The declarations of a type in this file: several, if an interface is merged. */
export function declarationsOf(scope: Scope, name: Node): [Node, ...Node[]] {
  const head = headOf(name);
  const text = head.type === 'Identifier' ? head.name : '';
  const [first, ...rest] = scope.lookup(text, head, 'type').map(({ owner }) => owner);
  if (first && [first, ...rest].some(isImported)) {
    throw outOfSight(name, `${text} is imported, and expansion reads no other file`);
  }
  if (head !== name) throw outOfSight(name, 'This type is inside a namespace');
  if (!first) throw outOfSight(name, `${text} is not declared in this file`);
  return [first, ...rest];
}

export function outOfSight(node: Node, cause: string): Mistake {
  return new Mistake(
    node,
    `${cause}, so the derive form cannot see the whole type. Pass the spec, as in ` +
      "errPerField<Foo, typeof spec>(spec), or export the converter from the type's own file.",
  );
}

/** The `A` of `A.B.C`. */
function headOf(name: Node): Node {
  if (name.type === 'TSQualifiedName') return headOf(name.left);
  return name.type === 'MemberExpression' ? headOf(name.object) : name;
}

function originOf(
  { tree }: Scope,
  owner: Node,
): { module: string | undefined; name: string } | undefined {
  if (owner.type === 'TSImportEqualsDeclaration' && 'expression' in owner.moduleReference) {
    return { module: stringValue(owner.moduleReference.expression), name: '*' };
  }
  const statement = tree.parent(owner);
  if (statement.type !== 'ImportDeclaration') return undefined;
  const specifier = statement.specifiers.find((candidate) => candidate === owner);
  return specifier && { module: statement.source.value, name: importedName(specifier) };
}
