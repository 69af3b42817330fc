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

/**
 * The function for a plan: an arrow, or a declaration if it has a name.
 * It holds none of the user's code, and captures no name of theirs.
 */
export function emit(plan: Plan, clashes: Clashes, name?: string): string {
  const names = new Names(plan, clashes);
  const { parameters, body } = functionFor(plan, names);
  const head = `(${parameters.join(', ')})`;
  const code = block([...names.restored, ...body]);
  if (name) return `function ${name}${head} ${code}`;
  return `${/async/i.test(plan.form) ? 'async ' : ''}${head} => ${code}`;
}

function functionFor(plan: Plan, names: Names): FunctionCode {
  if ('fallbacks' in plan) return gatherFunction(plan, names);
  if ('hasRun' in plan) return siftFunction(plan, names);
  const { parameter, bodyOf } = CONVERTERS[plan.form];
  const body = bodyOf(fieldsOf(plan, names), plan, names);
  return { parameters: [names.own(parameter)[parameter]], body };
}
