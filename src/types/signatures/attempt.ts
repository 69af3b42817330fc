import type { Thenable } from '../from-spec/awaited.js';
import type { Result } from '../from-spec/kinds.js';
import type { Checked, CheckOfConstraint } from '../inference/checked.js';
import type { InferCallbackThen } from '../inference/hints.js';

export interface Attempter {
  /**
   * Calls a function that may throw, and gives a `Result` for a field of the kind `'maybeError'`.
   *
   * @param run A synchronous function. It is called at once, with no arguments.
   * @example
   * const url = attempt(() => new URL(text)); // { ok: true, value: URL } or { ok: false, error }
   */
  attempt<Value, Delay = unknown>(
    run: InferCallbackThen<() => Value, Delay, () => CheckedValue<Value, Delay>>,
  ): Result<Value, unknown>;
}

/** What `run` must return: anything but a promise. */
type CheckedValue<Value, Delay> = Checked<
  Value,
  NotSynchronous<Value>,
  Delay,
  {
    fits: (Value extends unknown ? CheckOfConstraint<NotSynchronous<Value>, Delay> : never)['fits'];
  }
>;

type NotSynchronous<Value> = 0 extends 1 & Value
  ? never
  : Value extends Thenable<unknown>
    ? "attempt cannot catch a rejection. Give the promise to an async call, under the kind 'settled'"
    : never;
