import type { CallExpression } from '@babel/types';
import { Mistake } from '../mistake.js';
import { unwrap } from '../syntax/nodes.js';

const EXAMPLE = 'attempt(() => JSON.parse(text))';

/** What is surely no function. A call is not among them, since it may return one. */
const NO_FUNCTION = /^(?:\w+Literal|(?:Object|Array)Expression)$/;

/** `attempt` expands in one way only, so there is nothing to read but mistakes. */
export function checkAttempt(call: CallExpression): void {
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
}
