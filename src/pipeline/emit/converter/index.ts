import type { Clashes, ConverterPlan } from '../../plan.js';
import { awaitFields, copyToFill } from '../awaiting.js';
import { member } from '../keys.js';
import type { FunctionCode } from '../layout.js';
import { convertBody } from './convert.js';
import { checkWrapper, fieldsOf, type ConvertedField } from './fields.js';
import { partitionBody } from './partition.js';

/** The function that replaces a call of `errPerField`, `errPerField.partition` or `errPerField.async`. */
export function converterFunction(plan: ConverterPlan, clashes: Clashes): FunctionCode {
  const fields = fieldsOf(plan, clashes);
  const isAsync = plan.form === 'async';
  const bodyOf = { convert: convertBody, partition: partitionBody, async: asyncBody }[plan.form];
  return {
    parameters: [isAsync ? 'pending' : 'wrapper'],
    body: bodyOf(fields, plan),
    neverAssigned: [...fields.map(({ local }) => local), ...(isAsync ? [] : ['wrapper'])],
  };
}

/** Copies `pending` to `wrapper`, awaits the listed fields in place, and converts that. */
function asyncBody(fields: ConvertedField[], plan: ConverterPlan): string[] {
  const { literal, additions, source } = copyToFill('pending', 'wrapper', plan);
  const { awaited, patternFor } = awaitFields(fields, source);
  return [
    ...checkWrapper(plan, 'pending'),
    `const wrapper = ${literal};`,
    ...additions,
    `${patternFor(({ name }) => member('wrapper', name))} = ${awaited};`,
    ...convertBody(fields, plan, []),
  ];
}
