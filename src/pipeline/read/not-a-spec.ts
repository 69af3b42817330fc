// An object in the place of a spec may be the data itself, or a spec that nests.
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import { isKind } from '../kinds.js';
import { fieldLabel, Mistake } from '../mistake.js';
import { keyName, stringValue, unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { knownValue } from './constant.js';

/** Finds either mistake before any kind is read, or a string of the data would be taken for a misspelt kind. */
export function refuseDataAndNesting(scope: Scope, object: ObjectExpression): void {
  for (const property of propertiesOf(object)) {
    const name = keyName(property.key, property.computed);
    if (name === undefined) continue;
    const value = knownValue(scope, property.value);
    if (holdsKind(value)) throw nestedSpec(property.value, name);
    if (!isData(value, property)) continue;

    const spec = `{ ${fieldLabel(name)}: 'maybeNone' }`;
    throw new Mistake(
      property.value,
      `This looks like the data of field ${fieldLabel(name)}, but a spec holds its kind, as a ` +
        `plain string. The data comes after the spec: errPerField(${spec})(data), or gather(${spec}, data).`,
    );
  }
}

export function nestedSpec(node: Node, name: string): Mistake {
  const label = fieldLabel(name);
  return new Mistake(
    node,
    `This looks like a spec for field ${label}, but specs do not nest. Give the inner record a ` +
      `converter of its own, and list its result: errPerField({ ${label}: 'maybeError' })({ ${label}: toInner(data) }).`,
  );
}

function propertiesOf(object: ObjectExpression): ObjectProperty[] {
  return object.properties.filter((property) => property.type === 'ObjectProperty');
}

/** Whether this is an object or an array with the name of a kind somewhere in it. */
function holdsKind(node: Node): boolean {
  const parts =
    node.type === 'ObjectExpression'
      ? propertiesOf(node).map(({ value }) => value)
      : node.type === 'ArrayExpression'
        ? node.elements.filter((item) => item?.type === 'ObjectExpression')
        : [];
  return parts.map(unwrap).some((part) => isKind(stringValue(part) ?? '') || holdsKind(part));
}

/** A string, a name or a choice may be meant as a kind, and gets a message about that. */
function isData(value: Node, property: ObjectProperty): boolean {
  if (value.type === 'Identifier') {
    return value.name === 'undefined' || (property.shorthand && value === property.value);
  }
  return !/^(?:StringLiteral|TemplateLiteral|ConditionalExpression)$/.test(value.type);
}
