import type { Node, TSTypeElement } from '@babel/types';
import { Mistake } from '../mistake.js';
import { keyName } from '../syntax/nodes.js';
import { limitFields } from './limits.js';
import { outOfSight } from './type-names.js';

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

export function emptyShape(): Shape {
  return { fields: new Map(), marks: new Set(), parameters: new Set(), isOpen: false };
}

export function addMember(shape: Shape, node: Node): void {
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

export function merge(shape: Shape, other: Shape, reference: Node): void {
  for (const [name, field] of other.fields) addField(shape, name, field);
  for (const marks of other.marks) shape.marks.add(marks);
  shape.isOpen ||= other.isOpen;
  limitFields(shape.fields.size, reference);
}

function addField({ fields }: Shape, name: string, field: Field): void {
  const known = fields.get(name);
  if (!known || known === field) {
    fields.set(name, field);
  } else {
    const members = [...new Set([...known.members, ...field.members])];
    fields.set(name, { optional: known.optional && field.optional, members });
  }
}

export function notARecord(node: Node): Mistake {
  return new Mistake(
    node,
    'This is not a plain record type, so the derive form cannot list its fields. ' +
      'Use an interface, an object type or an intersection of those, or pass the spec.',
  );
}
