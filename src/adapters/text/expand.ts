import MagicString from 'magic-string';
import { extensionOf } from '../../pipeline/languages.js';
import { MacroError } from '../../pipeline/macro-error.js';
import { mayUseMacro } from '../../pipeline/public-names.js';
import type { Expanded, ExpandOptions } from '../../types/expand.js';
import { sourceMapOf } from './source-map.js';
import { transform } from './transform.js';

export type { Expanded, ExpandOptions };

/** Expands every `errPerField` call in a file's text, and leaves the rest as it is. */
export function expand(code: string, options: ExpandOptions): Expanded {
  const filename: unknown = options?.filename;
  if (typeof code !== 'string' || typeof filename !== 'string') {
    throw new TypeError("expand takes a string and a name: expand(code, { filename: 'a.ts' }).");
  }

  try {
    const output = mayUseMacro(code)
      ? transform({ code, filename }, extensionOf(filename))
      : new MagicString(code);
    return { code: output.toString(), map: sourceMapOf(output, filename) };
  } catch (error) {
    // Babel starts every message this way, so all routes give the same text.
    if (error instanceof MacroError) error.message = `${filename}: ${error.message}`;
    throw error;
  }
}
