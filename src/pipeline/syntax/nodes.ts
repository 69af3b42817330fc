import type { Identifier, Node, StringLiteral, TSType } from '@babel/types';

export function stringValue(node: Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The property name that a key spells, unless it takes evaluation to know. */
export function keyName(key: Node, computed: boolean | null | undefined): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  const literal = unwrap(key);
  if (literal.type === 'NumericLiteral') return String(literal.value);
  if (literal.type === 'BigIntLiteral') return String(BigInt(literal.value));
  if (literal.type === 'UnaryExpression' && literal.operator === '-') {
    return literal.argument.type === 'NumericLiteral' ? String(-literal.argument.value) : undefined;
  }
  return stringValue(literal);
}

export function specifierName(name: Identifier | StringLiteral): string {
  return name.type === 'Identifier' ? name.name : name.value;
}

/** Looks inside parentheses, `as`, `satisfies` and `!`. */
export function unwrap(node: Node): Node {
  let inner = node;
  for (let next = wrapped(inner); next; next = wrapped(inner)) inner = next;
  return inner;
}

export function wrapped(node: Node): Node | undefined {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
      return node.expression;
    case 'TSParenthesizedType':
      return node.typeAnnotation;
    case 'SequenceExpression': {
      // Nobody wrote a sequence that has no position: it is a coverage counter.
      // `(0, module.name)` is how compilers call an import in CommonJS.
      const isCompiled =
        !node.loc || node.expressions.slice(0, -1).every(({ type }) => type === 'NumericLiteral');
      return isCompiled ? node.expressions.at(-1) : undefined;
    }
    default:
      return undefined;
  }
}

/** Babel 8 keeps them in `typeArguments`, Babel 7 in `typeParameters`. */
export function typeArgumentList(node: Node): Node | null | undefined {
  const generic = node as { typeArguments?: Node | null; typeParameters?: Node | null };
  return generic.typeArguments ?? generic.typeParameters;
}

export function typeArguments(node: Node): TSType[] {
  const list = typeArgumentList(node);
  return list?.type === 'TSTypeParameterInstantiation' ? list.params : [];
}

/** Whether the node is an entry of `extends` or `implements`, in Babel 7 or 8. */
export function isHeritage(node: Node): node is Node & { expression: Node } {
  return /^TS(?:ExpressionWithTypeArguments|InterfaceHeritage|ClassImplements)$/.test(node.type);
}

/** The statements of a node that holds a list of them. */
export function statementsOf(node: Node): Node[] | undefined {
  if (node.type === 'SwitchCase') return node.consequent;
  return isBlock(node) ? node.body : undefined;
}

export function isBlock(node: Node): node is Node & { body: Node[] } {
  return /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock)$/.test(node.type);
}

export function isModuleSyntax({ type }: Node): boolean {
  return /^(?:Import|Export|TSExportAssignment)/.test(type);
}

/** Whether a declaration's owner brings its name in from another file. */
export function isImported(owner: Node): boolean {
  return owner.type.includes('Import');
}

export function isErased(node: Node): boolean {
  return (
    ('declare' in node && node.declare === true) ||
    ('importKind' in node && node.importKind === 'type')
  );
}
