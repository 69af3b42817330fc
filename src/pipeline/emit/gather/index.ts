import type { GatherPlan } from '../../plan.js';
import { restoreGlobals } from '../globals.js';
import { block } from '../layout.js';
import { loop } from './loop.js';
import { unrolled } from './unrolled.js';

/** The function that gets the fields and the fallbacks, which stay where the user wrote them. */
export function gatherFunction(plan: GatherPlan): string {
  const isAsync = plan.form === 'gatherAsync';
  const body = block([
    ...(isAsync ? restoreGlobals(plan.shadowed, 'Promise') : []),
    ...(plan.kind && !plan.literal ? loop(plan, plan.kind, isAsync) : unrolled(plan, isAsync)),
  ]);
  const code = `${isAsync ? 'async ' : ''}(fields${plan.fallbacks ? ', fallbacks' : ''}) => ${body}`;
  return plan.literal?.isArray ? code.replaceAll(/\["(\d+)"\]/g, '[$1]') : code;
}
