import type { Node } from '@babel/types';
import { mapAll, Mistake } from '../mistake.js';
import { typeArguments, unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import type { Kind } from '../../types/from-spec/kinds.js';
import { Chain } from './limits.js';
import { nestedSpec } from './not-a-spec.js';
import type { ShapeReader } from './shape-reader.js';
import type { Shape } from './shape.js';
import { listedTwice, readKind, type KindsByField, type SpecReader } from './spec.js';
import { declarationsOf, nameOf, outOfSight, ownType } from './type-names.js';

/** Reads the spec that `ErrPerField<…>` writes on a type. */
export class MarkReader {
  readonly #scope: Scope;
  readonly #shapes: ShapeReader;
  readonly #specs: SpecReader;
  readonly #kinds = new Chain<Kind>('types');
  readonly #marks = new Chain<KindsByField>('types');

  constructor(scope: Scope, shapes: ShapeReader, specs: SpecReader) {
    this.#scope = scope;
    this.#shapes = shapes;
    this.#specs = specs;
  }

  read(shape: Shape, type: Node): KindsByField {
    if (shape.marks.size === 0) {
      throw new Mistake(
        type,
        'This type has no marks to derive a spec from. Mark it, as in ' +
          "interface Foo extends ErrPerField<{ name: 'maybeNone' }>, or pass the spec.",
      );
    }
    const spec: KindsByField = new Map();
    for (const marks of shape.marks) {
      const part = this.#marks.follow(marks, marks, () => this.#readMarks(unwrap(marks)));
      for (const [name, mark] of part) {
        // Two parts of a type may repeat a mark, as long as they agree.
        if ((spec.get(name) ?? mark).kind !== mark.kind) throw listedTwice(mark.key, name);
        spec.set(name, mark);
      }
    }
    return spec;
  }

  #readMarks(marks: Node): KindsByField {
    if (marks.type === 'TSTypeQuery') return this.#specs.read(marks.exprName);

    const { fields, isOpen } = this.#shapes.read(marks);
    if (isOpen) {
      throw new Mistake(marks, 'Marks cannot have an index signature. List each field by name.');
    }
    const spec: KindsByField = new Map();
    mapAll([...fields], ([name, { members }]) => {
      for (const member of members) {
        const { key } = member;
        if (spec.has(name)) throw listedTwice(key, name);
        if (member.optional) throw new Mistake(key, "A mark cannot be optional. Remove the '?'.");
        const annotation = member.type === 'TSPropertySignature' && member.typeAnnotation;
        spec.set(name, {
          kind: this.#readMark(annotation ? annotation.typeAnnotation : member, name),
          key,
        });
      }
    });
    return spec;
  }

  #readMark(mark: Node, field: string): Kind {
    const node = unwrap(mark);
    if (node.type === 'TSTypeLiteral') throw nestedSpec(node, field);
    const name = nameOf(node);
    if (!name) return readKind(node.type === 'TSLiteralType' ? node.literal : node, field);

    if (ownType(this.#scope, name) === 'MaybeError') {
      const kind = typeArguments(node)[1];
      if (!kind) return 'maybeError';
      return this.#kinds.follow(kind, kind, () => this.#readMark(kind, field));
    }

    const [alias] = declarationsOf(this.#scope, name);
    if (alias.type === 'TSTypeParameter') throw outOfSight(name, 'This kind is a type parameter');
    if (alias.type !== 'TSTypeAliasDeclaration') return readKind(node, field);
    return this.#kinds.follow(name, alias, () => this.#readMark(alias.typeAnnotation, field));
  }
}
