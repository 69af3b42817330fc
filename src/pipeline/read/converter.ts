import type { CallExpression, Node } from '@babel/types';
import { fieldLabel, mapAll, Mistake } from '../mistake.js';
import type { ConverterPlan } from '../plan.js';
import { suggestField } from '../suggestions.js';
import { typeArguments } from '../syntax/nodes.js';
import type { MarkReader } from './marks.js';
import type { ShapeReader } from './shape-reader.js';
import type { Shape } from './shape.js';
import type { KindsByField, SpecReader } from './spec.js';

type Fields = Pick<ConverterPlan, 'listed' | 'declared'>;

/** Reads a call of `errPerField`, `partition` or `async`, which all take the same arguments. */
export function readConverter(
  node: CallExpression,
  form: ConverterPlan['form'],
  { specs, shapes, marks }: { specs: SpecReader; shapes: ShapeReader; marks: MarkReader },
): Fields {
  const [argument, extraArgument] = node.arguments;
  const [type, specType, extraType] = typeArguments(node);
  const callee = form === 'convert' ? 'errPerField' : `errPerField.${form}`;
  if (extraArgument) {
    throw new Mistake(
      extraArgument,
      `${callee} takes only the spec, and gives a function. Pass the data to that: ${callee}(spec)(data).`,
    );
  }
  const fix = `Write ${callee}<Foo, typeof spec>(spec).`;
  if (extraType) throw new Mistake(extraType, `${callee} takes at most two type arguments. ${fix}`);
  if (specType && !argument) {
    throw new Mistake(
      specType,
      `This type is for TypeScript alone, so ${callee} needs the spec as its argument too. ${fix}`,
    );
  }

  if (argument) {
    const spec = specs.read(argument);
    return fieldsIn(spec, type && shapes.readIfVisible(type));
  }

  if (!type) {
    throw new Mistake(
      node,
      "errPerField needs a spec, as in errPerField({ name: 'maybeNone' }), or a marked type, " +
        'as in errPerField<Foo>(). If you wrote a type, an earlier plugin has stripped it: ' +
        'put this plugin first.',
      'lost-spec',
    );
  }
  const shape = shapes.read(type);
  return fieldsIn(marks.read(shape, type), shape);
}

function fieldsIn(spec: KindsByField, shape: Shape | undefined): Fields {
  const listed = [...spec].map(([name, { kind }]) => ({ name, kind }));
  if (!shape || shape.isOpen) return { listed, declared: undefined };

  const { fields } = shape;
  mapAll([...spec], ([name, { key }]) => {
    if (!fields.has(name)) throw unknownField(key, name, [...fields.keys()]);
  });
  return { listed, declared: [...fields].map(([name, { optional }]) => ({ name, optional })) };
}

function unknownField(key: Node, name: string, fields: string[]): Mistake {
  const fix = fields.length > 0 ? suggestField(name, fields) : 'Declare it, or stop listing it.';
  return new Mistake(key, `The type has no field ${fieldLabel(name)}. ${fix}`);
}
