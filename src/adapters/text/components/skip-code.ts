const TOKEN = new RegExp(
  [
    // A quote after a letter, or `//` after a colon, is the text of JSX in Astro.
    /(?<!\w)(["'])(?:\\[^]|(?!\1)[^\\\n])*\1/,
    /(?<!\w:)\/\/.*|\/\*[^]*?\*\//,
    // A slash starts a regular expression only where an operand is due.
    /\/(?<=(?:[(,=:[!&|?{;+*%>~^-]|\b(?:return|typeof|case|if|in|of))\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//,
    /[{}`]|---/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const TEMPLATE_TOKEN = /\\[^]|`|\$\{/g;

/** Where JavaScript that starts at `from` ends: at the first `closer` that is no part of it. */
export function skipCode(text: string, from: number, closer: '}' | '---'): number {
  for (let token = find(TOKEN, text, from); token;) {
    let next = token.index + token[0].length;
    if (token[0] === closer) return token.index;
    if (token[0] === '{') next = skipCode(text, next, '}') + 1;
    if (token[0] === '`') next = skipTemplate(text, next) + 1;
    token = find(TOKEN, text, next);
  }
  return text.length;
}

function skipTemplate(text: string, from: number): number {
  for (let token = find(TEMPLATE_TOKEN, text, from); token;) {
    if (token[0] === '`') return token.index;
    const next = token[0] === '${' ? skipCode(text, token.index + 2, '}') + 1 : token.index + 2;
    token = find(TEMPLATE_TOKEN, text, next);
  }
  return text.length;
}

/** Runs a global or sticky pattern from a position. */
export function find(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}
