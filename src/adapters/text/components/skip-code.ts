import type { Cursor } from './cursor.js';

// A comment, a string or a regular expression that is not closed still matches, so none is read twice.
const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /'(?:[^'\\\n]+|\\[^])*'?|"(?:[^"\\\n]+|\\[^])*"?/y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]+|\\.|\[(?:[^\]\\\n]+|\\.)*\]?)*\/?/y;
const WORD_OR_SIGN = /\.?[\w$\u0080-\uffff]+|\+\+|--|[^]/y;

/** After one of these, `/` starts a regular expression and `<` starts markup. */
const BEFORE_OPERAND = /^(?:[-+*/%^&|~=>?:,;([{]|return|typeof|await|yield|case|else|if|in|of)$/;
/** A statement follows the `)` of these, so `if (a) /b/.test(c)` has a regular expression. */
const BEFORE_CONDITION = /^(?:if|while|for)$/;
/** These stand before an operand or after one, and so say nothing of what follows. */
const PREFIX_OR_POSTFIX = /^(?:!|\+\+|--)$/;
/** A tag, a fragment or an HTML comment, but not the `<T,>` of a generic arrow function. */
const MARKUP_START = /<(?:!--|>|[A-Za-z](?![\w$]*(?:\s*,|\s+extends\s)))/y;

const CLOSING_BRACE = /\}/y;
const TEMPLATE_TEXT = /(?:[^`\\$]+|\\[^]?|\$(?!\{))*/y;
const PLACEHOLDER_START = /\$\{/y;

/** Reads an element that stands in code, as Astro allows. */
type ReadMarkup = (() => void) | undefined;

/** Moves over JavaScript, to the first `closer` that is no part of it. */
export function skipCode(cursor: Cursor, closer: RegExp, readMarkup?: ReadMarkup): void {
  let isOperandDue = true;
  let previous = '';
  /** For each open parenthesis, the token before it. */
  const openers: string[] = [];
  while (!cursor.isAtEnd && !cursor.sees(closer)) {
    if (cursor.eat(SPACE_OR_COMMENT)) continue;
    if (readMarkup && isOperandDue && cursor.sees(MARKUP_START)) {
      readMarkup();
      continue;
    }

    const literal: string =
      cursor.eat(STRING) || (isOperandDue ? cursor.eat(REGULAR_EXPRESSION) : '');
    const token: string = literal || cursor.eat(WORD_OR_SIGN);
    if (token === '{') skipBraces(cursor, readMarkup);
    if (token === '`') skipTemplate(cursor, readMarkup);
    if (token === '(') openers.push(previous);
    if (token === ')') isOperandDue = BEFORE_CONDITION.test(openers.pop() ?? '');
    else if (!PREFIX_OR_POSTFIX.test(token)) isOperandDue = BEFORE_OPERAND.test(token);
    previous = token;
  }
}

/** From just inside an opening brace to just past its partner. */
export function skipBraces(cursor: Cursor, readMarkup: ReadMarkup): void {
  cursor.nest(() => skipCode(cursor, CLOSING_BRACE, readMarkup));
  cursor.at += 1;
}

/** From just inside a backtick to just past its partner. */
export function skipTemplate(cursor: Cursor, readMarkup: ReadMarkup): void {
  for (cursor.eat(TEMPLATE_TEXT); cursor.eat(PLACEHOLDER_START); cursor.eat(TEMPLATE_TEXT)) {
    skipBraces(cursor, readMarkup);
  }
  cursor.at += 1;
}
