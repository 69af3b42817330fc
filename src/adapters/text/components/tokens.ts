// The pieces of markup. `Cursor` eats a sticky pattern where it stands, and skips to a global one.

/** The next comment, tag or brace. Astro also has the fragments `<>` and `</>`. */
export const NEXT = /<!--|<\/?[A-Za-z]|\{/g;
export const NEXT_IN_ASTRO = /<!--|<\/?[A-Za-z>]|\{/g;
export const SIBLING = /\s*<(?:!--|[A-Za-z>])/y;
export const COMMENT = /<!--[^]*?(?:-->|$)/y;

/** A tag, as far as the end of its name. */
export const START_TAG = /<[^\s/>]*/y;
export const END_TAG = /<\/[^\s<>]*/y;
export const NEXT_END_TAG = /<\//g;
export const TAG_END = /\/?>/y;
export const REST_OF_END_TAG = /\s*>/y;

export const COMPONENT_NAME = /[A-Z.]/;
export const VOID_NAME =
  /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

export const GAP_IN_TAG = /\s+|\//y;
export const COMMENT_IN_TAG = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
export const ATTRIBUTE_NAME = /.[^\s=/>]*/y;
export const EQUALS = /\s*=\s*/y;
export const QUOTE = /["']/y;
export const BACKTICK = /`/y;

export const OPENING_BRACE = /\{/y;
export const INTERPOLATION_END = /\}\}/g;
/** What follows the brace in Svelte's `{#if a}` and `{/if}`. */
export const BLOCK_START = /\s*#/y;
export const BLOCK_END = /\s*\/\w+\s*\}/y;

/** The text of an attribute's value, up to its end or to code in braces. */
export function valueText(quote: string, hasBraces: boolean): RegExp {
  if (quote) return new RegExp(`[^${quote}${hasBraces ? '{' : ''}]*`, 'y');
  return hasBraces ? /(?:[^\s/>{]+|\/(?!>))*/y : /[^\s>]*/y;
}
