// babel-plugin-macros ignores `exports` and loads this file through `macro/package.json`.
// Everything that honours `exports` gets `runtime/fallback.ts`.
import type { PluginPass } from '@babel/core';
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
  expandFile(call.babel, call.state.file);
  return { keepImports: true };
}

// These are the two properties that `createMacro` would add, without the dependency on it.
export = Object.assign(macro, fallback, { isBabelMacro: true, options: {} });
