import type { Node } from '@babel/types';
import type { Call } from '../find/calls.js';
import { didYouMean, fieldLabel, Mistake } from '../mistake.js';
import type { Plan } from '../plan.js';
import { typeArguments } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { MarkReader } from './marks.js';
import { ShapeReader } from './shape-reader.js';
import type { Shape } from './shape.js';
import { SpecReader, type Spec } from './spec.js';

/** Reads the calls of one file into plans. The calls share what was read for earlier ones. */
export function createReader(scope: Scope, calls: Call[]): (call: Call) => Plan {
  const specs = new SpecReader(scope, new Set(calls.map((call) => call.node)));
  const shapes = new ShapeReader(scope);
  const marks = new MarkReader(scope, shapes, specs);

  return ({ node, form }) => {
    const [argument, extraArgument] = node.arguments;
    const [type, extraType] = typeArguments(node);
    if (extraArgument) {
      throw new Mistake(
        extraArgument,
        'errPerField takes one argument, the spec. Remove this one.',
      );
    }
    if (extraType) {
      throw new Mistake(
        extraType,
        'errPerField takes one type argument, the plain record. Remove this one.',
      );
    }

    if (argument) {
      const spec = specs.read(argument);
      const shape = type && shapes.readIfVisible(type);
      if (shape) checkFieldsExist(spec, shape);
      return { form, listed: listedIn(spec), declared: undefined };
    }

    if (!type) {
      throw new Mistake(
        node,
        "errPerField needs a spec, as in errPerField({ name: 'maybeNone' }), or a marked type, " +
          'as in errPerField<Foo>(). If you wrote a type, an earlier plugin has stripped it: ' +
          'put this plugin first.',
      );
    }
    const shape = shapes.read(type);
    const spec = marks.read(shape, type);
    checkFieldsExist(spec, shape);
    const declared = [...shape.fields].map(([name, { optional }]) => ({ name, optional }));
    return { form, listed: listedIn(spec), declared: shape.isOpen ? undefined : declared };
  };
}

function listedIn(spec: Spec): Plan['listed'] {
  return [...spec].map(([name, { kind }]) => ({ name, kind }));
}

function checkFieldsExist(spec: Spec, { fields, isOpen }: Shape): void {
  if (isOpen) return;
  for (const [name, { key }] of spec) {
    if (!fields.has(name)) throw unknownField(key, name, [...fields.keys()]);
  }
}

function unknownField(key: Node, name: string, fields: string[]): Mistake {
  const fix = fields.length > 0 ? didYouMean(name, fields) : 'Declare it, or stop listing it.';
  return new Mistake(key, `The type has no field ${fieldLabel(name)}. ${fix}`);
}
