import type { Node, ObjectExpression } from '@babel/types';
import { isKind, KINDS } from '../kinds.js';
import { fieldLabel, mapAll, Mistake } from '../mistake.js';
import { suggestKind } from '../suggestions.js';
import { keyName, stringValue } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import type { Kind } from '../../types/from-spec/kinds.js';
import { unfrozen } from './built-ins.js';
import { constantOf } from './constant.js';
import { Chain, limitFields, MAX_FIELDS } from './limits.js';
import { refuseDataAndNesting } from './not-a-spec.js';
import { refuseWrites } from './writes.js';

/** Each listed field's kind, with the key that lists it. */
export type KindsByField = Map<string, { kind: Kind; key: Node }>;

const KIND_NAMES = Object.keys(KINDS);

/** Reads a spec argument, following the constants of the file. */
export class SpecReader {
  readonly #scope: Scope;
  readonly #specs = new Chain<KindsByField>('constants');
  readonly #literals = new Chain<Node>('constants');

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  read(expression: Node): KindsByField {
    const node = unfrozen(this.#scope, expression);
    if (node.type === 'ObjectExpression') return this.#readObject(node);
    if (node.type !== 'Identifier') throw notASpec(node);
    const { id, init } = constantOf(this.#scope, node);
    return this.#specs.follow(node, id, () => {
      const spec = this.read(init);
      refuseWrites(this.#scope, id);
      return spec;
    });
  }

  /** The first argument of `gather`. */
  readKindOrSpec(expression: Node): Kind | KindsByField {
    const node = this.#literal(expression);
    if (stringValue(node) !== undefined) return readKind(node);
    if (node.type === 'ObjectExpression') return this.read(expression);
    throw notASpec(node, "a kind such as 'settled', an object literal");
  }

  /** The first argument of `sift`. */
  readOneKind(expression: Node): Kind {
    const node = this.#literal(expression);
    if (node.type !== 'ObjectExpression') return readKind(node);
    throw new Mistake(
      expression,
      "A list takes one kind, such as 'settled', and no spec. For a kind for each field, call gather.",
    );
  }

  #readObject(object: ObjectExpression): KindsByField {
    refuseDataAndNesting(this.#scope, object);
    const spec: KindsByField = new Map();
    // A key may override a spread, as in JavaScript. Only two written keys are a mistake.
    const written = new Set<string>();

    // A mistake in a spread ends the reading, or a chain of spreads would be read over and over.
    const spreads = new Map(
      object.properties.flatMap((property) =>
        property.type === 'SpreadElement'
          ? [[property, this.#readSpread(unfrozen(this.#scope, property.argument))]]
          : [],
      ),
    );
    mapAll(object.properties, (property) => {
      if (spec.size > MAX_FIELDS) return;
      if (property.type === 'SpreadElement') {
        for (const [name, field] of spreads.get(property) ?? []) spec.set(name, field);
      } else {
        const { key } = property;
        const name = keyName(property.computed ? this.#literal(key) : key, property.computed);
        if (name === undefined) {
          throw new Mistake(key, "This key is computed at run time. Write the field's name.");
        }
        if (written.has(name)) throw listedTwice(key, name);
        written.add(name);
        const value = property.type === 'ObjectProperty' ? this.#literal(property.value) : property;
        spec.set(name, { kind: readKind(value, name), key });
      }
      limitFields(spec.size, 'key' in property ? property.key : property);
    });
    return spec;
  }

  #readSpread(node: Node): KindsByField {
    if (node.type !== 'ObjectExpression') return this.read(node);
    return this.#specs.follow(node, node, () => this.#readObject(node));
  }

  /** The expression itself, or the one that its constant holds. */
  #literal(expression: Node): Node {
    const node = unfrozen(this.#scope, expression);
    if (node.type !== 'Identifier') return node;
    const { id, init } = constantOf(this.#scope, node);
    return this.#literals.follow(node, id, () => this.#literal(init));
  }
}

function notASpec(node: Node, choices = 'an object literal'): Mistake {
  const isConstant = /Literal$|^Array|Function/.test(node.type);
  const cause = isConstant ? 'is not an object' : 'is computed at run time';
  if (isCompiledExport(node)) {
    return new Mistake(
      node,
      'An earlier compiler has turned this exported spec into CommonJS, where it can change. ' +
        'Expand the macro before that step, or do not export the spec.',
      'lost-spec',
    );
  }
  return new Mistake(
    node,
    `The spec must be known at build time, and this ${cause}. ` +
      `Write ${choices}, as in { name: 'maybeNone' }, or a const that holds one.`,
  );
}

/** `exports.spec`, or `exports.spec = { … }`. */
function isCompiledExport(node: Node): boolean {
  const target = node.type === 'AssignmentExpression' ? node.left : node;
  return target.type === 'MemberExpression' && keyName(target.object, false) === 'exports';
}

export function readKind(node: Node, field?: string): Kind {
  const name = stringValue(node);
  const label = field === undefined ? 'the fields' : `field ${fieldLabel(field)}`;
  if (name === undefined) {
    throw new Mistake(
      node,
      `The kind of ${label} must be a plain string. Write one of: ${KIND_NAMES.join(', ')}.`,
    );
  }
  if (isKind(name)) return name;
  throw new Mistake(node, `Unknown kind '${name}' for ${label}. ${suggestKind(name)}`);
}

export function listedTwice(key: Node, name: string): Mistake {
  return new Mistake(
    key,
    `Field ${fieldLabel(name)} is listed twice. A field has one kind: remove one of the two.`,
  );
}
