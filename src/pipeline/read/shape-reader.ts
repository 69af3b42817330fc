import type { Node, TSTypeParameter } from '@babel/types';
import { Mistake } from '../mistake.js';
import { typeArguments, unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { Chain } from './limits.js';
import { addMember, emptyShape, merge, notARecord, type Shape } from './shape.js';
import { declarationsOf, nameOf, outOfSight, ownType } from './type-names.js';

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

  /** For a call with a spec, which can do without its type. */
  readIfVisible(type: Node): Shape | undefined {
    try {
      return this.read(type);
    } catch (error) {
      if (error instanceof Mistake) return undefined;
      throw error;
    }
  }

  #flatten(parts: Node[]): Shape {
    const shape = emptyShape();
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
    this.#bindParameters(shape, target.parameters, typeParametersOf(first), args);
  }

  /** Adds the fields of the type arguments that a generic type mixes in. */
  #bindParameters(shape: Shape, used: Set<Node>, params: TSTypeParameter[], args: Node[]): void {
    // A default may name an earlier parameter, which then joins this loop.
    const unbound = new Set(used);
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

function typeParametersOf(declaration: Node): TSTypeParameter[] {
  const list = 'typeParameters' in declaration ? declaration.typeParameters : undefined;
  return list?.type === 'TSTypeParameterDeclaration' ? list.params : [];
}
