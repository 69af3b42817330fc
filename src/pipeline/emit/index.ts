import type { Plan, Surroundings } from '../plan.js';
import { attemptFunction } from './attempt.js';
import { converterFunction } from './converter/index.js';
import { gatherFunction } from './gather/index.js';
import { block, type FunctionCode } from './layout.js';
import { withSafeNames } from './safe-names.js';
import { siftFunction } from './sift.js';

/**
 * The function for a plan: an arrow, or a declaration if it has a name.
 * It holds none of the user's code, and captures no name of theirs.
 */
export function emit(plan: Plan, surroundings: Surroundings, name?: string): string {
  const code = functionFor(plan, surroundings);
  const parameters = `(${code.parameters.join(', ')})`;
  const arrow = `${/async/i.test(plan.form) ? 'async ' : ''}${parameters} =>`;
  const head = name ? `function ${name}${parameters}` : arrow;
  return withSafeNames(code, (body) => `${head} ${block(body)}`, surroundings);
}

function functionFor(plan: Plan, { clashes }: Surroundings): FunctionCode {
  switch (plan.form) {
    case 'convert':
    case 'partition':
    case 'async':
      return converterFunction(plan, clashes);
    case 'gather':
    case 'gatherAsync':
    case 'useGather':
      return gatherFunction(plan);
    case 'sift':
    case 'siftAsync':
      return siftFunction(plan);
    case 'attempt':
      return attemptFunction(plan);
  }
}
