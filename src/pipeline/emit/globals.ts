import type { Global } from '../plan.js';

/** A way to each global that starts from syntax, and so needs no name. */
const FROM_SYNTAX: Record<Global, string> = {
  Array: '[].constructor',
  Object: '{}.constructor',
  Promise: '(async () => {})().constructor',
  Symbol: '{}.constructor.getOwnPropertySymbols([].constructor)[0].constructor',
  TypeError: '(() => { try { return null.key; } catch (error) { return error.constructor; } })()',
};

/** Declares again those of the needed globals that the call's scope hides. */
export function restoreGlobals(shadowed: Global[], ...needed: Global[]): string[] {
  return needed
    .filter((name) => shadowed.includes(name))
    .map((name) => `const ${name} = ${FROM_SYNTAX[name]};`);
}
