import MagicString from 'magic-string';
import { MacroError } from './macro-error.js';
import { MACRO_MODULE } from './names.js';
import { sourceMapOf } from './text/source-map.js';
import { extensionOf, transform } from './text/transform.js';

export interface ExpandOptions {
  /** Names the file in errors and in the map. Its extension decides how the code is parsed. */
  filename: string;
}

export interface Expanded {
  code: string;
  /** A version 3 source map from `code` to the input. */
  map: {
    version: number;
    sources: string[];
    sourcesContent: string[];
    names: string[];
    mappings: string;
  };
}

/** Expands every `errPerField` call in a file's text, and leaves the rest as it is. */
export function expand(code: string, options: ExpandOptions): Expanded {
  const filename: unknown = options?.filename;
  if (typeof code !== 'string' || typeof filename !== 'string') {
    throw new TypeError("expand takes a string and a name: expand(code, { filename: 'a.ts' }).");
  }

  try {
    const output = code.includes(MACRO_MODULE)
      ? transform({ code, filename }, extensionOf(filename))
      : new MagicString(code);
    return { code: output.toString(), map: sourceMapOf(output, filename) };
  } catch (error) {
    // Babel starts every message this way, so all routes give the same text.
    if (error instanceof MacroError) error.message = `${filename}: ${error.message}`;
    throw error;
  }
}
