// babel-plugin-macros ignores `exports` and loads this file through `macro/package.json`.
// Everything that honours `exports` gets `../stub/index.ts`.
import type { PluginPass } from '@babel/core';
import notCompiled = require('../stub/require.js');
import { expandFile, type BabelApi } from './apply.js';

interface MacroCall {
  babel: BabelApi;
  state: PluginPass;
  isBabelMacrosCall: boolean;
}

// The references that babel-plugin-macros collects are incomplete, so they go unused.
function macro(call: MacroCall): { keepImports: true } {
  if (!call?.isBabelMacrosCall) notCompiled({});
  expandFile(call.babel, call.state.file);
  return { keepImports: true };
}

// These are the two properties that `createMacro` would add, without the dependency on it.
export = Object.assign(macro, notCompiled, { isBabelMacro: true, options: {} });
