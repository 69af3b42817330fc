// This file reaches a user's bundle when the set-up is missing, so it imports no code.
import type { Macro } from '../../types/macro.js';

export type * from '../../types/index.js';

function notCompiled(): never {
  throw new Error(
    'errPerField is a macro, and this file was not compiled with it. With Vite, add the plugin err-per-field/vite.\n' +
      '- Other bundlers: /rollup (also for the server of Nuxt), /rolldown, /esbuild, /webpack, /rspack\n' +
      '- Babel, babel-jest, Metro: the plugin err-per-field/babel. Next.js: err-per-field/loader\n' +
      '- Node, Bun: --import err-per-field/register, ahead of tsx\n' +
      '- tsc, Deno, ts-jest, @swc/jest, tsx in CommonJS: import err-per-field/runtime instead\n' +
      'If the call is in a dependency, that package was published unexpanded. See docs/setup.md in err-per-field.',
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
  gather: notCompiled,
  gatherAsync: notCompiled,
});

export default errPerField;
