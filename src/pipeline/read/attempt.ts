import type { CallExpression, Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import type { AttemptPlan } from '../plan.js';
import { unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { knownValue } from './constant.js';

const EXAMPLE = 'attempt(() => JSON.parse(text))';

/** What is surely no function. A call is not among them, since it may return one. */
const NO_FUNCTION = /^(?:\w+Literal|(?:Object|Array)Expression)$/;

export function readAttempt(call: CallExpression, scope: Scope): AttemptPlan {
  const [run, extra] = call.arguments;
  if (!run) throw new Mistake(call, `attempt needs the function that may throw, as in ${EXAMPLE}.`);
  if (run.type === 'SpreadElement') {
    throw new Mistake(run, 'attempt must see its argument at build time. Write it out.');
  }
  if (extra) {
    throw new Mistake(
      extra,
      `attempt takes one function, and calls it with no arguments. Remove this, and write the whole call in the function, as in ${EXAMPLE}.`,
    );
  }
  if (NO_FUNCTION.test(unwrap(run).type)) {
    throw new Mistake(run, `attempt takes a function. Put this in one, as in ${EXAMPLE}.`);
  }
  if (isAsyncFunction(knownValue(scope, run))) {
    throw new Mistake(
      run,
      'attempt cannot catch the rejection of an async function. Give its promise to an async ' +
        "call under the kind 'settled', as in gatherAsync('settled', { user: getUser() }).",
    );
  }
  return { form: 'attempt', isFunction: unwrap(run).type.endsWith('FunctionExpression') };
}

/** An async generator returns no promise. */
function isAsyncFunction(node: Node): boolean {
  return 'params' in node && 'async' in node && node.async === true && !node.generator;
}
