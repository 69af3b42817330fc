import type { CallExpression, Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import type { SiftPlan } from '../plan.js';
import { unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { argumentsOf } from './arguments.js';
import { knownValue } from './constant.js';
import type { SpecReader } from './spec.js';

export function readSift(
  call: CallExpression,
  form: SiftPlan['form'],
  specs: SpecReader,
  scope: Scope,
): SiftPlan {
  const names = ['a kind', 'items', 'run', ...(form === 'siftAsync' ? ['options'] : [])];
  const [kind, , run, options] = argumentsOf(call, form, names, 'results');
  return {
    form,
    kind: specs.readOneKind(kind),
    hasRun: run ? readRun(unwrap(run), scope) : false,
    hasOptions: options ? readOptions(unwrap(options), scope) : false,
  };
}

function readRun(node: Node, scope: Scope): SiftPlan['hasRun'] {
  if (node.type !== 'ObjectExpression' && bareLimit(node, scope) === undefined) {
    return node.type.endsWith('FunctionExpression') || 'maybe';
  }
  throw new Mistake(
    node,
    'The function that starts each item belongs here, and a limit comes after it, as in ' +
      "siftAsync('settled', ids, getUser, { concurrency: 5 }).",
  );
}

function readOptions(node: Node, scope: Scope): SiftPlan['hasOptions'] {
  const limit = bareLimit(node, scope);
  if (limit === undefined) return node.type === 'ObjectExpression' || 'maybe';
  throw new Mistake(
    node,
    `The options must be an object. Write the limit as { concurrency: ${limit} }.`,
  );
}

/** How to write a positive number that stands alone, as a literal or in a constant. */
function bareLimit(node: Node, scope: Scope): string | undefined {
  if (node.type !== 'Identifier') return isCount(node) ? String(node.value) : undefined;
  return isCount(knownValue(scope, node)) ? node.name : undefined;
}

function isCount(node: Node): node is Node & { value: number | string } {
  return (
    (node.type === 'NumericLiteral' || node.type === 'StringLiteral') && Number(node.value) > 0
  );
}
