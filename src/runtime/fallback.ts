// What `err-per-field/macro` is where nothing expands it: the runtime, with one warning.
import type { Macro } from '../types/macro.js';
import { errPerField as runtime } from './index.js';

export type * from '../types/index.js';

let isFirstCall = true;

function warn(): void {
  isFirstCall = false;
  try {
    // Bundlers replace exactly this expression. Where none has, `process` may not exist.
    if (process.env.NODE_ENV === 'test') return;
  } catch {}
  console.warn(
    'err-per-field/macro was not expanded, so the package must be installed at run time. ' +
      'Add the plugin (see docs/setup.md), or import err-per-field/runtime.',
  );
}

function withWarning(form: (...args: never[]) => unknown): typeof form {
  return (...args) => {
    if (isFirstCall) warn();
    return form(...args);
  };
}

/** Unwraps a record or an array of fields, and gives the values, the errors and the first error. */
export const gather = withWarning(runtime.gather) as Macro['gather'];

/** Awaits the listed fields together, and gathers them. */
export const gatherAsync = withWarning(runtime.gatherAsync) as Macro['gatherAsync'];

/**
 * Expands at build time into a function that unwraps the listed fields of a record.
 *
 * @example
 * const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
 * const result = toFoo(wrapper); // { ok: true, value: Foo } or { ok: false, error: wrapper }
 */
export const errPerField = Object.assign(withWarning(runtime), {
  partition: withWarning(runtime.partition),
  async: withWarning(runtime.async),
  gather,
  gatherAsync,
}) as Macro;

export default errPerField;
