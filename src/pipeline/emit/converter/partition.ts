import { onOneLine } from '../../condition.js';
import type { ConverterPlan } from '../../plan.js';
import { member } from '../keys.js';
import { ifElse } from '../layout.js';
import { assign, copyRecord } from '../record.js';
import { checkWrapper, readField, type ConvertedField } from './fields.js';

export function partitionBody(fields: ConvertedField[], plan: ConverterPlan): string[] {
  const keys = new Set(fields.map(({ name }) => name));
  const unlisted = plan.declared?.filter(({ name }) => !keys.has(name));
  const { literal, additions } = copyRecord('wrapper', 'values', { ...plan, declared: unlisted });

  return [
    ...(fields.length === 0 ? checkWrapper(plan) : []),
    `const values = ${literal};`,
    ...additions,
    'const errors = {};',
    ...fields.flatMap((field, index) => {
      const { name, notGood, value, failed } = field;
      const error = failed ? `${onOneLine(failed)} ? ${field.error} : "pending"` : field.error;
      // A rest pattern would spare the `delete`, but slows the success path several times over.
      const remove = plan.declared ? [] : [`delete ${member('values', name)};`];
      return [
        readField(field),
        ...(index === 0 ? checkWrapper(plan) : []),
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
