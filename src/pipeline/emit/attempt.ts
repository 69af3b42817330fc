import type { AttemptPlan } from '../plan.js';
import { guard, tryCatch, type FunctionCode } from './layout.js';

/** Inside `try`, the error of `attempt(JSON.parse(text))` would pass for a failure of the parser. */
const REFUSE_NO_FUNCTION = guard(
  'typeof run !== "function"',
  'throw new TypeError("attempt takes a function, as in attempt(() => ...).");',
);

/** The function that gets `run`, which stays where the user wrote it. */
export function attemptFunction({ isFunction }: AttemptPlan): FunctionCode {
  return {
    parameters: ['run'],
    body: [
      ...(isFunction ? [] : [REFUSE_NO_FUNCTION]),
      tryCatch('return { ok: true, value: run() };', ['return { ok: false, error };']),
    ],
  };
}
