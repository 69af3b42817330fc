import type { BabelFile } from '@babel/core';
import { inspect, orThrow, type Expansion } from '../../pipeline/index.js';
import { extensionOf } from '../../pipeline/languages.js';
import { MacroError } from '../../pipeline/macro-error.js';
import { parseProgram, ParseFailure } from '../text/parse.js';

const CHANGED =
  'This is right as you wrote it, but an earlier Babel plugin has stripped its types or rewritten ' +
  "it. In Babel's `plugins`, put this plugin first, or use 'err-per-field/babel'.";

const COMPILER_RUNTIME = /['"]react[/-]compiler-runtime['"]/;
const COMPILED =
  'React Compiler has already compiled this file, and may have moved an argument of this call ' +
  "into a variable. Expand the macro first: in Vite, add the plugin from 'err-per-field/vite'. " +
  'If the error stays, its cause is this:';

/** Runs the pipeline on Babel's tree. An error is reported as the user's only if their text has it. */
export function runOnTree(file: BabelFile): Expansion {
  const source = { code: file.code ?? '', filename: file.opts.filename ?? 'unknown file' };
  try {
    return orThrow(inspect(file.path.node, source));
  } catch (error) {
    if (!(error instanceof MacroError) || !source.code) throw error;
    if (COMPILER_RUNTIME.test(source.code)) {
      throw new MacroError(`${COMPILED} ${error.reason}`, source, error.loc);
    }
    try {
      orThrow(inspect(parseProgram(source.code, extensionOf(source.filename), source), source));
    } catch (written) {
      throw written instanceof ParseFailure ? error : written;
    }
    throw new MacroError(CHANGED, source, error.loc);
  }
}
