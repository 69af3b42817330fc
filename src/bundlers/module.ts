import type { Expanded } from '../expand.js';
import { isScriptLanguage, ParseFailure } from '../text/parse.js';
import { sourceMapOf } from '../text/source-map.js';
import { extensionOf, isComponentLanguage, transform } from '../text/transform.js';

/** Expands a bundler's module. Gives nothing for one that stays as it is. */
export function transformModule(code: string, id: string): Expanded | undefined {
  const filename = id.replace(/\?.*/s, '');
  const language = languageOf(code, filename, id.slice(filename.length));
  try {
    const output = transform({ code, filename }, language);
    if (!output.hasChanged()) return undefined;
    return { code: output.toString(), map: sourceMapOf(output, filename) };
  } catch (error) {
    // Markdown or HTML may mention the macro. If it does import it, the resolver says so.
    const isCode = isScriptLanguage(language) || isComponentLanguage(language);
    if (error instanceof ParseFailure && !isCode) return undefined;
    throw error;
  }
}

/**
 * A query can name one block of a component, as in `App.vue?vue&type=script&lang.ts`.
 * Vite gives that block alone, and webpack the whole file for its loader to pick from.
 */
function languageOf(code: string, filename: string, query: string): string {
  const language = extensionOf(filename);
  const isBlock = isComponentLanguage(language) && /[?&]type=/.test(query) && !/^\s*</.test(code);
  return isBlock ? (/[?&]lang[.=](\w+)/.exec(query)?.[1] ?? '') : language;
}
