// babel-plugin-macros ignores `exports` and loads this file through `macro/package.json`.
// Everything that honours `exports` gets `runtime/fallback.ts`.
import type { Node, PluginPass } from '@babel/core';
import { MACRO_MODULE } from '../../pipeline/public-names.js';
import fallback = require('../../runtime/fallback-require.js');
import { expandFile, type BabelApi } from './apply.js';

interface MacroCall {
  babel: BabelApi;
  state: PluginPass;
  isBabelMacrosCall: boolean;
}

// babel-plugin-macros also passes the references to the macro. It misses some, so we find our own.
function macro(call: MacroCall): object {
  // If a bundler ignores `exports` too, the user's program gets this function as `errPerField`.
  if (call?.isBabelMacrosCall !== true) return fallback(call as never);
  if (!isCalledAgainAtOnce(call)) expandFile(call.babel, call.state.file);
  return { keepImports: true };
}

/**
 * babel-plugin-macros calls us for each `require` of one `const`, and crashes if a later one is gone.
 * So the first such statement waits for its last call, unless an import has expanded the file before.
 */
function isCalledAgainAtOnce({ babel: { types }, state }: MacroCall): boolean {
  const calls: number = (state.get(MACRO_MODULE) ?? 0) + 1;
  state.set(MACRO_MODULE, calls);
  const isMacro = (node?: Node): boolean => types.isStringLiteral(node, { value: MACRO_MODULE });
  let first = 0;
  types.traverseFast(state.file.path.node, (node) => {
    if (types.isImportDeclaration(node) && isMacro(node.source)) first ||= 1;
    if (!types.isVariableDeclaration(node)) return;
    first ||= node.declarations.filter(
      ({ init }) =>
        types.isCallExpression(init) &&
        types.isIdentifier(init.callee, { name: 'require' }) &&
        isMacro(init.arguments[0]),
    ).length;
  });
  return calls < first;
}

// These are the two properties that `createMacro` would add, without the dependency on it.
export = Object.assign(macro, fallback, { isBabelMacro: true, options: {} });
