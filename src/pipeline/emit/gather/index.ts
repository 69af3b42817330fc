import type { GatherPlan } from '../../plan.js';
import type { FunctionCode } from '../layout.js';
import type { Names } from '../names.js';
import { knownKeys } from './known-keys.js';
import { loop } from './loop.js';
import { outcome } from './outcome.js';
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
