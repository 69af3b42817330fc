import { onOneLine } from '../condition.js';
import type { ConverterPlan } from '../plan.js';
import { readField, type Field } from './fields.js';
import { entry, member } from './keys.js';
import { ifElse } from './layout.js';
import type { Names } from './names.js';
import { assign, copyRecord } from './record.js';

export function partitionBody(
  listed: Field[],
  { declared }: ConverterPlan,
  names: Names,
): string[] {
  const { wrapper, values, errors } = names.own('wrapper', 'values', 'errors');
  const keys = new Set(listed.map(({ name }) => name));
  const unlisted = declared?.filter(({ name }) => !keys.has(name));
  const { literal, additions } = copyRecord(wrapper, values, unlisted, new Map(), names);

  return [
    `const ${values} = ${literal};`,
    ...additions,
    `const ${errors} = {};`,
    ...listed.flatMap((field) => {
      const { name, notGood, value, failed } = field;
      const error = failed ? `${onOneLine(failed)} ? ${field.error} : "pending"` : field.error;
      // A rest pattern would spare the `delete`, but slows the success path several times over.
      const remove = declared ? [] : [`delete ${member(values, name)};`];
      return [
        readField(field, wrapper),
        ifElse(
          notGood,
          [assign(errors, name, error, names), ...remove],
          [assign(values, name, value, names)],
        ),
      ];
    }),
    `return { ${entry('values', values)}, ${entry('errors', errors)} };`,
  ];
}
