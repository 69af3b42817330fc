// What `err-per-field/macro` is where nothing expands it: the runtime, with one warning.
import type { Macro } from '../types/signatures/macro.js';
import * as runtime from './index.js';
import { withWarning } from './warning.js';

export type * from '../types/index.js';

// Each export is marked as pure, so that a bundler drops the forms that a program does not import.

/** Unwraps a record or an array of fields, and gives the values, the errors and the first error. */
export const gather = /* @__PURE__ */ withWarning(runtime.gather) as Macro['gather'];

/** Awaits the listed fields together, and gathers them. */
export const gatherAsync = /* @__PURE__ */ withWarning(runtime.gatherAsync) as Macro['gatherAsync'];

/** `gather` for React components. React Compiler trusts its result as it does a hook's. */
export const useGather: Macro['useGather'] = gather;

/** Splits a list into the values of its good items and the failures of the others. */
export const sift = /* @__PURE__ */ withWarning(runtime.sift) as Macro['sift'];

/** Runs and awaits each item of a list, and sifts the results. */
export const siftAsync = /* @__PURE__ */ withWarning(runtime.siftAsync) as Macro['siftAsync'];

/** Calls a function that may throw, and gives a `Result`. */
export const attempt = /* @__PURE__ */ withWarning(runtime.attempt) as Macro['attempt'];

/**
 * Gives a converter: a function that turns a record whose fields may be missing or failed into the
 * plain record. The argument gives each such field a kind:
 *
 * - `'maybeNone'` takes the value, `null` or `undefined`.
 * - `'maybeError'` takes `{ ok: true, value }` or `{ ok: false, error }`.
 *
 * @example
 * const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;
 * const toFoo = errPerField<Foo, typeof spec>(spec);
 * const result = toFoo({ bar1: 1, bar2: null, bar3: { ok: true, value: 3 } });
 * // { ok: true, value: Foo }, or as here, { ok: false, error: the argument }
 */
export const errPerField = /* @__PURE__ */ allForms() as Macro;

export default errPerField;

function allForms(): unknown {
  const convert = runtime.errPerField;
  return Object.assign(withWarning(convert), {
    partition: withWarning(convert.partition),
    async: withWarning(convert.async),
    gather,
    gatherAsync,
    useGather,
    sift,
    siftAsync,
    attempt,
  });
}
