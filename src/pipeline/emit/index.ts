import type { Clashes, Plan } from '../plan.js';
import { asyncBody } from './async.js';
import { convertBody } from './convert.js';
import { fieldsOf } from './fields.js';
import { gatherFunction } from './gather/index.js';
import { block, type FunctionCode } from './layout.js';
import { Names } from './names.js';
import { partitionBody } from './partition.js';
import { siftFunction } from './sift.js';

const CONVERTERS = {
  convert: { parameter: 'wrapper', bodyOf: convertBody },
  partition: { parameter: 'wrapper', bodyOf: partitionBody },
  async: { parameter: 'pending', bodyOf: asyncBody },
} as const;

/** The arrow function for a plan. It holds none of the user's code, and captures no name of theirs. */
export function emit(plan: Plan, clashes: Clashes): string {
  const names = new Names(plan, clashes);
  const { parameters, body } = functionFor(plan, names);
  const isAsync = /async/i.test(plan.form);
  const head = `${isAsync ? 'async ' : ''}(${parameters.join(', ')})`;
  return `${head} => ${block([...names.restored, ...body])}`;
}

function functionFor(plan: Plan, names: Names): FunctionCode {
  if ('fallbacks' in plan) return gatherFunction(plan, names);
  if ('hasRun' in plan) return siftFunction(plan, names);
  const { parameter, bodyOf } = CONVERTERS[plan.form];
  const body = bodyOf(fieldsOf(plan.listed, names), plan, names);
  return { parameters: [names.own(parameter)[parameter]], body };
}
