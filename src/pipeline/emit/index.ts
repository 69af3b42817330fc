import type { Form, Plan } from '../plan.js';
import { asyncBody } from './async.js';
import { convertBody } from './convert.js';
import { nameFields, type Fields } from './fields.js';
import { indent } from './layout.js';
import { partitionBody } from './partition.js';

const FORMS: Record<Form, { head: string; body: (fields: Fields) => string[] }> = {
  convert: { head: '(wrapper)', body: convertBody },
  partition: { head: '(wrapper)', body: partitionBody },
  async: { head: 'async (pending)', body: asyncBody },
};

/** The arrow function for a plan. It has no free names and holds none of the user's code. */
export function emit(plan: Plan): string {
  const { head, body } = FORMS[plan.form];
  return `${head} => {\n${indent(body(nameFields(plan)).join('\n'))}\n}`;
}
