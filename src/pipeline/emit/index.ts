import type { Plan } from '../plan.js';
import { asyncBody } from './async.js';
import { convertBody } from './convert.js';
import { nameFields } from './fields.js';
import { gatherFunction } from './gather/index.js';
import { block } from './layout.js';
import { partitionBody } from './partition.js';

const CONVERTERS = {
  convert: { head: '(wrapper)', body: convertBody },
  partition: { head: '(wrapper)', body: partitionBody },
  async: { head: 'async (pending)', body: asyncBody },
};
const CONVERTER_NAMES = ['wrapper', 'pending', 'value', 'values', 'errors', 'Promise'];

/** The arrow function for a plan. It holds none of the user's code, and captures no name of theirs. */
export function emit(plan: Plan): string {
  if ('fallbacks' in plan) return gatherFunction(plan);
  const { head, body } = CONVERTERS[plan.form];
  return `${head} => ${block(body(nameFields(plan.listed, CONVERTER_NAMES), plan))}`;
}
