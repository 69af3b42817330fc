// This file reaches a user's bundle when the set-up is missing, so it imports no code.
import type { Macro } from '../../types/macro.js';

export type * from '../../types/index.js';

function notCompiled(): never {
  throw new Error(
    'errPerField is a macro, and this file was not compiled with it. ' +
      "With Vite, add errPerField() from 'err-per-field/vite' to `plugins`; " +
      '/rollup, /rolldown, /esbuild, /webpack and /rspack work the same way. ' +
      "With Babel or Jest, add 'err-per-field/babel' or 'macros' to Babel's `plugins`.",
  );
}

/**
 * Expands at build time into a function that unwraps the listed fields of a record.
 *
 * @example
 * const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
 * const result = toFoo(wrapper); // { ok: true, value: Foo } or { ok: false, error: wrapper }
 */
export const errPerField: Macro = Object.assign(notCompiled, {
  partition: notCompiled,
  async: notCompiled,
});

export default errPerField;
