import { KINDS } from '../../kinds.js';
import type { GatherPlan, Plan } from '../../plan.js';
import type { FunctionCode } from '../layout.js';
import type { Names } from '../names.js';
import { knownKeys } from './known-keys.js';
import { loop } from './loop.js';
import { groupsOf, outcome } from './outcome.js';
import { unwrappers } from './unwrap.js';

/** The function that gets the fields and the fallbacks, which stay where the user wrote them. */
export function gatherFunction(plan: GatherPlan, names: Names): FunctionCode {
  const { fields, fallbacks } = names.own('fields', 'fallbacks');
  const { variables, result } = outcome(plan, names);
  const functions = unwrappers(plan, names);
  const { start, errors, fill } =
    plan.kind && !plan.keys ? loop(plan, plan.kind, names) : knownKeys(plan, names);
  return {
    parameters: plan.fallbacks ? [fields, fallbacks] : [fields],
    body: [...start, errors, ...variables, ...functions, ...fill, ...result],
  };
}

/**
 * Once `errors` holds a part of the user's own object, React Compiler takes a change of the one for
 * a change of the other, and skips the component. It does not look into a function run by `.call`.
 */
export function needsIndirectCall(plan: Plan): boolean {
  if (!('literal' in plan) || plan.literal || plan.form === 'useGather') return false;
  return groupsOf(plan).some(({ kind }) => KINDS[kind].error.includes('$'));
}
