// The compilers' own parsers would have to be installed, and Svelte's needs preprocessed input.
// So this follows their rules for where tags and code begin and end, and a test compares it to each.
import type { ComponentLanguage } from '../../../pipeline/languages.js';
import type { Cursor } from './cursor.js';
import { codeInAttribute, codeInBraces, codeInStyle, type Code, type Span } from './directives.js';
import { Elements, type Element } from './elements.js';
import { skipBraces, skipTemplate } from './skip-code.js';
import * as token from './tokens.js';

export interface Script extends Span {
  attributes: Map<string, string>;
  parent: Element | undefined;
}

/** Code, with the element that it belongs to and the markup that Astro allows inside it. */
export interface MarkupCode extends Code {
  parent: Element | undefined;
  islands: (Span & { code: MarkupCode[] })[];
}

/** Finds the scripts, the code and the elements of a Vue, Svelte or Astro file. */
export class Scanner {
  readonly scripts: Script[] = [];
  readonly code: MarkupCode[] = [];
  readonly elements = new Elements();

  readonly #cursor: Cursor;
  readonly #language: ComponentLanguage;

  constructor(cursor: Cursor, language: ComponentLanguage) {
    this.#cursor = cursor;
    this.#language = language;
    while (!cursor.isAtEnd) this.#next();
  }

  /** Reads past the next tag, comment or pair of braces. */
  #next(): void {
    const cursor = this.#cursor;
    const parent = this.elements.current;
    cursor.skipTo(this.#language === 'astro' ? token.NEXT_IN_ASTRO : token.NEXT);

    if (cursor.eat(token.OPENING_BRACE)) this.#braces(parent);
    else if (cursor.isAtEnd || this.#isText(parent)) cursor.at += 1;
    else if (cursor.sees(token.END_TAG)) this.#endTag();
    else if (!cursor.eat(token.COMMENT)) this.#element();
  }

  #endTag(): void {
    this.elements.close(this.#cursor.eat(token.END_TAG).slice(2));
    this.#cursor.eat(token.REST_OF_END_TAG);
  }

  #braces(parent: Element | undefined): void {
    const cursor = this.#cursor;
    if (parent?.isVerbatim) return;
    if (this.#language !== 'vue') {
      const isSvelte = this.#language === 'svelte';
      if (isSvelte && cursor.eat(token.BLOCK_END)) return this.elements.close('#');
      if (isSvelte && cursor.sees(token.BLOCK_START)) this.elements.open('#');
      this.#expression(skipBraces);
    } else if (parent && cursor.eat(token.OPENING_BRACE)) {
      this.#addExpression(cursor.at, cursor.skipTo(token.INTERPOLATION_END));
    }
  }

  /** Reads on from an opening brace, or a backtick, to its partner. */
  #expression(skip: typeof skipBraces): void {
    const cursor = this.#cursor;
    const start = cursor.at;
    const islands: MarkupCode['islands'] = [];
    skip(cursor, this.#language === 'astro' ? () => islands.push(this.#island()) : undefined);

    const backtick = skip === skipTemplate ? 1 : 0;
    const span = { start: start - backtick, end: cursor.at - 1 + backtick };
    this.#add(codeInBraces(this.#language === 'svelte', cursor.text, span), islands);
  }

  /** Reads the elements that stand side by side in an expression. Their code is a part of it. */
  #island(): MarkupCode['islands'][number] {
    const cursor = this.#cursor;
    const start = cursor.at;
    const { depth } = this.elements;
    const { length } = this.code;
    do this.#next();
    while (this.elements.depth > depth ? !cursor.isAtEnd : cursor.sees(token.SIBLING));
    return { start, end: cursor.at, code: this.code.splice(length) };
  }

  #element(): void {
    const cursor = this.#cursor;
    const isVueBlock = this.#language === 'vue' && this.elements.depth === 0;
    const name = cursor.eat(token.START_TAG).slice(1);
    const element = this.elements.open(name);
    if (token.COMPONENT_NAME.test(name)) this.#addExpression(cursor.at - name.length, cursor.at);

    const attributes = new Map<string, string>();
    let tagEnd: string;
    while (!(tagEnd = cursor.eat(token.TAG_END)) && !cursor.isAtEnd) this.#attribute(attributes);
    element.isVerbatim ||=
      this.#language === 'astro' && (attributes.has('is:raw') || name === 'math');
    if (tagEnd === '/>' || (token.VOID_NAME.test(name) && !isVueBlock)) {
      return this.elements.close(name);
    }

    const isHtml = name === 'template' && (attributes.get('lang') || 'html') === 'html';
    if (isVueBlock ? isHtml : name !== 'script' && name !== 'style') return;

    const content = this.#rawContent(name);
    if (name === 'script') this.scripts.push({ ...content, attributes, parent: element.parent });
    else if (name === 'template') this.#addExpression(content.start, content.end);
    else if (name === 'style' && isVueBlock) this.#add(codeInStyle(cursor.text, content));
  }

  /** Moves to the end tag of an element in which nothing else is a tag. */
  #rawContent(name: string): Span {
    const cursor = this.#cursor;
    const start = cursor.at;
    for (;;) {
      const end = cursor.skipTo(token.NEXT_END_TAG);
      if (cursor.isAtEnd) return { start, end };
      if (cursor.eat(token.END_TAG) === `</${name}` && cursor.sees(token.REST_OF_END_TAG)) {
        return { start, end: (cursor.at = end) };
      }
    }
  }

  #attribute(attributes: Map<string, string>): void {
    const cursor = this.#cursor;
    const isVue = this.#language === 'vue';
    if (!isVue && cursor.eat(token.OPENING_BRACE)) return this.#expression(skipBraces);
    if ((!isVue && cursor.eat(token.COMMENT_IN_TAG)) || cursor.eat(token.GAP_IN_TAG)) return;

    const start = cursor.at;
    const name = cursor.eat(token.ATTRIBUTE_NAME);
    const nameSpan = { start, end: cursor.at };
    const { length } = this.code;
    const value = cursor.eat(token.EQUALS) ? this.#value() : undefined;
    // The braces of Svelte's `let:item={name}` declare a name.
    if (name.startsWith('let:')) {
      this.#add(this.code.splice(length).map((code) => ({ ...code, role: 'pattern' })));
    }
    attributes.set(name, value ? cursor.text.slice(value.start, value.end) : '');

    const element = this.elements.current;
    if (element && isVue && name === 'v-pre') element.isVerbatim = true;
    if (!element?.isVerbatim) this.#add(codeInAttribute(isVue, cursor.text, nameSpan, value));
  }

  #value(): Span {
    const cursor = this.#cursor;
    const quote = cursor.eat(token.QUOTE);
    const start = cursor.at;
    if (!quote && this.#language === 'astro' && cursor.eat(token.BACKTICK)) {
      this.#expression(skipTemplate);
    }

    const hasBraces = this.#language === 'svelte' || (this.#language === 'astro' && !quote);
    const text = token.valueText(quote, hasBraces);
    for (cursor.eat(text); cursor.eat(token.OPENING_BRACE); cursor.eat(text)) {
      this.#expression(skipBraces);
    }
    const end = cursor.at;
    cursor.at += quote.length;
    return { start, end };
  }

  /** In a `<textarea>`, nothing but its own end is a tag. */
  #isText(parent: Element | undefined): boolean {
    if (this.#language === 'astro') return false;
    const isTextOnly =
      parent?.name === 'textarea' || (parent?.name === 'title' && this.#language === 'vue');
    return isTextOnly && !this.#cursor.text.startsWith(`</${parent.name}`, this.#cursor.at);
  }

  #addExpression(start: number, end: number): void {
    this.#add([{ role: 'expression', start, end }]);
  }

  #add(parts: Code[], islands: MarkupCode['islands'] = []): void {
    const parent = this.elements.current;
    for (const code of parts) {
      this.code.push({ ...code, parent, islands });
      if (code.role === 'pattern') parent?.patterns.push(code);
    }
  }
}
