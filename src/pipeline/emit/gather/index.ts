import { KINDS } from '../../kinds.js';
import type { GatherPlan, Plan } from '../../plan.js';
import type { FunctionCode } from '../layout.js';
import { choose, containerOf } from './container.js';
import { knownKeys } from './known-keys.js';
import { loop } from './loop.js';
import { outcome } from './outcome.js';
import { unwrappers } from './unwrap.js';

/** The function that gets the fields and the fallbacks, which stay where the user wrote them. */
export function gatherFunction(plan: GatherPlan): FunctionCode {
  const { variables, result } = outcome(plan);
  const functions = unwrappers(plan);
  const container = containerOf(plan);
  const { start, fill } =
    plan.kind && !plan.keys ? loop(plan, plan.kind, container) : knownKeys(plan, container);
  const errors = `const errors = ${choose(container, '[]', '{}')};`;
  return {
    parameters: plan.fallbacks ? ['fields', 'fallbacks'] : ['fields'],
    body: [...container.check, ...start, errors, ...variables, ...functions, ...fill, ...result],
  };
}

/**
 * Whether to call the function with `.call(null, …)`, which React Compiler does not look into.
 * Otherwise it sees `errors` or `value` receive a part of the user's own object, takes the next
 * write to it for a write to that object, and skips the component.
 */
export function needsIndirectCall(plan: Plan): boolean {
  if (!('literal' in plan) || plan.literal || plan.form === 'useGather') return false;
  return plan.kind !== undefined || plan.listed.some(({ kind }) => KINDS[kind].error.includes('$'));
}
