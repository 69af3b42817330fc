import { extensionOf, isComponentLanguage, isScriptLanguage } from '../../pipeline/languages.js';
import type { Expanded } from '../../types/expand.js';
import { ParseFailure } from './parse.js';
import { sourceMapOf } from './source-map.js';
import { transform } from './transform.js';

/** How a host finds the original lines: by a source map, or because no line moves. */
export type Positions = 'map' | 'lines' | 'both';

const OWN_SOURCE_MAP = /^\/[/*][#@] sourceMappingURL=/m;

export interface ExpandedModule {
  code: string;
  map: (Expanded['map'] & { file: string }) | null;
}

/**
 * Expands a module that a bundler or a runtime loads. Gives nothing if it stays as it is.
 * `language` is an extension such as `ts`, for a host that knows it better than the id does.
 */
export function transformModule(
  code: string,
  id: string,
  positions: Positions,
  language = languageOf(code, id),
): ExpandedModule | undefined {
  const filename = filenameOf(id);
  // The map that a compiled file names stays right as long as no line moves.
  const hasMap = positions !== 'lines' && !OWN_SOURCE_MAP.test(code);
  try {
    const output = transform({ code, filename }, language, !hasMap || positions === 'both');
    if (!output.hasChanged()) return undefined;
    // Turbopack drops a map that has no `file`.
    const map = hasMap ? { ...sourceMapOf(output, filename), file: filename } : null;
    return { code: output.toString(), map };
  } catch (error) {
    // Markdown or HTML may only mention the macro. If it does import it, the plugin reports that import later.
    const isCode = isScriptLanguage(language) || isComponentLanguage(language);
    if (error instanceof ParseFailure && !isCode) return undefined;
    throw error;
  }
}

/**
 * A query can name one block of a component, as in `App.vue?vue&type=script&lang.ts`.
 * Vite gives that block alone, and webpack the whole file for its loader to pick from.
 */
function languageOf(code: string, id: string): string {
  const filename = filenameOf(id);
  const query = id.slice(filename.length);
  const language = extensionOf(filename);
  const isBlock = isComponentLanguage(language) && /[?&]type=/.test(query) && !/^\s*</.test(code);
  return isBlock ? (/[?&]lang[.=](\w+)/.exec(query)?.[1] ?? '') : language;
}

function filenameOf(id: string): string {
  return id.replace(/\?.*/s, '');
}
