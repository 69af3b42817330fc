// What plugins and hooks import. The parser and the pipeline load only once a file needs them.
import type { MacroError } from '../../pipeline/macro-error.js';
import { mayUseMacro } from '../../pipeline/public-names.js';
import type * as module from './module.js';

const AS_ASSET = /[?&](?:raw|url)(?:[&=]|$)/;
/** A block such as `<docs>` may show the macro, and is no code. */
const CUSTOM_BLOCK = /^[^?]*\?vue&type=(?!script|template|style)/;
const TYPE_IMPORT = /\bimport\s+type\s*\{[\w$\s,]*\}\s*from\s*['"]err-per-field\/macro/g;

export const expandModule: typeof module.transformModule = (code, id, ...rest) => {
  // Most files stop at this cheap test.
  if (!mayUseMacro(code)) return undefined;
  if (!mayUseMacro(code.replaceAll(TYPE_IMPORT, ''))) return undefined;
  if (AS_ASSET.test(id) || CUSTOM_BLOCK.test(id) || isDeclaration(id)) return undefined;
  return (require('./module.js') as typeof module).transformModule(code, id, ...rest);
};

/** A declaration file may import our types, and never runs. */
export function isDeclaration(id: string): boolean {
  return /\.d\.[cm]?ts(?:\?|$)/.test(id);
}

export function isMacroError(error: unknown): error is MacroError {
  return error instanceof Error && error.name === 'MacroError';
}
