import type { ConverterPlan } from '../plan.js';
import { readField, type Field } from './fields.js';
import { assign, declare, member } from './keys.js';
import { ifElse } from './layout.js';
import { copyRecord } from './record.js';

export function partitionBody(listed: Field[], { declared }: ConverterPlan): string[] {
  const names = new Set(listed.map(({ name }) => name));
  const unlisted = declared?.filter(({ name }) => !names.has(name));
  const { literal, additions } = copyRecord('wrapper', 'values', unlisted, new Map());

  return [
    declare('values', literal, declared ?? listed),
    ...additions,
    declare('errors', '{}', listed),
    ...listed.flatMap((field) => {
      const { name, notGood, value, failed } = field;
      const error = failed ? `${failed} ? ${field.error} : "pending"` : field.error;
      // A rest pattern would spare the `delete`, but slows the success path several times over.
      const remove = declared ? [] : [`delete ${member('values', name)};`];
      return [
        readField(field, 'wrapper'),
        ifElse(
          notGood,
          [assign('errors', name, error), ...remove],
          [assign('values', name, value)],
        ),
      ];
    }),
    'return { values, errors };',
  ];
}
