import type { Node, TSTypeElement, TSTypeParameter } from '@babel/types';
import { Mistake } from '../mistake.js';
import { keyName, typeArguments, unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { Chain, limitFields } from './limits.js';
import { declarationsOf, nameOf, outOfSight, ownType } from './type-names.js';

/** A record type, flattened. */
export interface Shape {
  fields: Map<string, Field>;
  /** The argument of each `ErrPerField<…>` in it. */
  marks: Set<Node>;
  /** Type parameters that add fields of their own, as in `type Marked<T> = T & …`. */
  parameters: Set<Node>;
  /** Whether it has an index signature. */
  isOpen: boolean;
}

interface Field {
  readonly optional: boolean;
  /** Each place that declares the field. */
  readonly members: readonly Extract<TSTypeElement, { key: Node }>[];
}

/** Reads the fields of a type, through the interfaces, aliases and intersections of the file. */
export class ShapeReader {
  readonly #scope: Scope;
  readonly #chain = new Chain<Shape>('types');

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  read(type: Node): Shape {
    const shape = this.#flatten([type]);
    if (shape.parameters.size === 0) return shape;
    throw outOfSight(type, 'A type parameter decides the fields of this type');
  }

  /** For the spec form, which needs no sight of its type and only checks what it can see. */
  readIfVisible(type: Node): Shape | undefined {
    try {
      return this.read(type);
    } catch (error) {
      if (error instanceof Mistake) return undefined;
      throw error;
    }
  }

  #flatten(parts: Node[]): Shape {
    const shape: Shape = {
      fields: new Map(),
      marks: new Set(),
      parameters: new Set(),
      isOpen: false,
    };
    const stack = parts.toReversed();
    for (let part = stack.pop(); part; part = stack.pop()) {
      const node = unwrap(part);
      const inner = partsOf(node);
      const name = nameOf(node);
      if (inner) for (const next of inner.toReversed()) stack.push(next);
      else if (name) this.#addReference(shape, name, typeArguments(node));
      else addMember(shape, node);
    }
    return shape;
  }

  #addReference(shape: Shape, name: Node, args: Node[]): void {
    if (ownType(this.#scope, name) === 'ErrPerField') {
      if (!args[0]) throw new Mistake(name, 'The marks are missing. Write ErrPerField<{ … }>.');
      shape.marks.add(args[0]);
      return;
    }

    const declarations = declarationsOf(this.#scope, name);
    const [first] = declarations;
    if (first.type === 'TSTypeParameter') {
      shape.parameters.add(first);
      return;
    }
    if (!declarations.every(partsOf)) throw notARecord(name);

    const target = this.#chain.follow(name, first, () => this.#flatten(declarations));
    merge(shape, target, name);

    const own = 'typeParameters' in first ? first.typeParameters : undefined;
    const params: TSTypeParameter[] = own?.type === 'TSTypeParameterDeclaration' ? own.params : [];
    // A default may name an earlier parameter, which then joins this loop.
    const unbound = new Set(target.parameters);
    for (const parameter of unbound) {
      const index = params.findIndex((candidate) => candidate === parameter);
      const argument = args[index] ?? params[index]?.default;
      if (!argument) {
        shape.parameters.add(parameter);
        continue;
      }
      const bound = this.#chain.follow(argument, argument, () => this.#flatten([argument]));
      merge(shape, bound, argument);
      for (const next of bound.parameters) (args[index] ? shape.parameters : unbound).add(next);
    }
  }
}

function partsOf(node: Node): Node[] | undefined {
  switch (node.type) {
    case 'TSInterfaceDeclaration':
      return [...(node.extends ?? []), ...node.body.body];
    case 'TSTypeAliasDeclaration':
      return [node.typeAnnotation];
    case 'TSIntersectionType':
      return node.types;
    case 'TSTypeLiteral':
      return node.members;
    default:
      return undefined;
  }
}

function addMember(shape: Shape, node: Node): void {
  if (node.type === 'TSIndexSignature') {
    shape.isOpen = true;
  } else if (node.type === 'TSPropertySignature' || node.type === 'TSMethodSignature') {
    const name = keyName(node.key, node.computed);
    if (name === undefined) throw outOfSight(node.key, 'This key is computed');
    addField(shape, name, { optional: node.optional === true, members: [node] });
    limitFields(shape.fields.size, node.key);
  } else if (/^TS(?:(?:Mapped|Conditional|IndexedAccess|Import)Type|TypeQuery)$/.test(node.type)) {
    throw outOfSight(node, 'Only the type checker can work this type out');
  } else {
    throw notARecord(node);
  }
}

function merge(shape: Shape, other: Shape, reference: Node): void {
  for (const [name, field] of other.fields) addField(shape, name, field);
  for (const marks of other.marks) shape.marks.add(marks);
  shape.isOpen ||= other.isOpen;
  limitFields(shape.fields.size, reference);
}

function addField({ fields }: Shape, name: string, field: Field): void {
  const known = fields.get(name);
  if (known === field) return;
  fields.set(
    name,
    known
      ? {
          optional: known.optional && field.optional,
          members: [...new Set([...known.members, ...field.members])],
        }
      : field,
  );
}

function notARecord(node: Node): Mistake {
  return new Mistake(
    node,
    'This is not a plain record type, so the derive form cannot list its fields. ' +
      'Use an interface, an object type or an intersection of those, or pass the spec.',
  );
}
