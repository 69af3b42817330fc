import type { CallExpression, Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import type { SiftPlan } from '../plan.js';
import { unwrap } from '../syntax/nodes.js';
import { argumentsOf } from './arguments.js';
import type { SpecReader } from './spec.js';

export function readSift(
  call: CallExpression,
  form: SiftPlan['form'],
  specs: SpecReader,
): Omit<SiftPlan, 'shadowed'> {
  const names = ['a kind', 'items', 'run', ...(form === 'siftAsync' ? ['options'] : [])];
  const [kind, , run, options] = argumentsOf(call, form, names, 'results');
  return {
    form,
    kind: specs.readOneKind(kind),
    listed: [],
    hasRun: run ? readRun(unwrap(run)) : false,
    hasOptions: Boolean(options),
  };
}

function readRun(node: Node): SiftPlan['hasRun'] {
  if (node.type !== 'ObjectExpression') return node.type.endsWith('FunctionExpression') || 'maybe';
  throw new Mistake(
    node,
    'The function that starts each item belongs here, and a limit comes after it, as in ' +
      "siftAsync('settled', ids, getUser, { concurrency: 5 }).",
  );
}
