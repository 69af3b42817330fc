// The compilers' own parsers would have to be installed, and Svelte's needs preprocessed input.
// So this follows their rules for where tags and code begin and end, and a test compares it to both.
import { codeInAttribute, codeInBraces, type Code, type Span } from './directives.js';
import { find, skipCode } from './skip-code.js';

export interface Script extends Span {
  attributes: Map<string, string>;
}

/** An element, or a block such as `{#if}`. */
export interface Element extends Span {
  name: string;
  patterns: Code[];
  /** Whether braces in it are text. */
  isVerbatim: boolean;
}

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** Finds the scripts, the code and the elements of a Vue, Svelte or Astro file. */
export class Scanner {
  readonly scripts: Script[] = [];
  readonly code: Code[] = [];
  /** Those that have ended. One that is left open, as a `<p>` may be, holds nothing. */
  readonly elements: Element[] = [];

  readonly #text: string;
  readonly #language: string;
  readonly #open: Element[] = [];
  #at: number;

  constructor(text: string, language: string, from = 0) {
    this.#text = text;
    this.#language = language;
    this.#at = from;

    while (this.#skipTo(/<!--|<\/?[A-Za-z]|\{/g) < text.length) {
      const parent = this.#open.at(-1);
      const start = this.#at;
      if (this.#eat(/\{/y)) this.#braces(parent);
      else if (this.#isText(parent)) this.#at += 1;
      else if (this.#eat(/<!--/y)) this.#skipTo(/-->/g);
      else if (this.#eat(/<\//y)) this.#close(this.#eat(/[^\s>]+/y));
      else this.#element(this.#eat(/<[^\s/>]+/y).slice(1), start);
    }
  }

  #braces(parent: Element | undefined): void {
    if (parent?.isVerbatim) return;
    if (this.#language !== 'vue') {
      const isSvelte = this.#language === 'svelte';
      if (isSvelte && this.#eat(/\s*\/\w+\s*\}/y)) return this.#close('#');
      if (isSvelte && find(/\s*#/y, this.#text, this.#at)) this.#enter('#', this.#at);
      this.#expression();
    } else if (parent && this.#eat(/\{/y)) {
      this.#add([{ role: 'expression', start: this.#at, end: this.#skipTo(/\}\}/g) }]);
    }
  }

  /** Reads on from an opening brace to its partner. */
  #expression(): void {
    const span = { start: this.#at, end: skipCode(this.#text, this.#at, '}') };
    this.#add(codeInBraces(this.#text, span));
    this.#at = span.end + 1;
  }

  #element(name: string, start: number): void {
    const isVueBlock = this.#language === 'vue' && this.#open.length === 0;
    const element = this.#enter(name, start);
    if (/[A-Z.]/.test(name)) this.#add([{ role: 'expression', start: start + 1, end: this.#at }]);

    const attributes = new Map<string, string>();
    let tagEnd: string;
    while (!(tagEnd = this.#eat(/\/?>/y)) && this.#at < this.#text.length)
      this.#attribute(attributes);
    element.isVerbatim ||= attributes.has(this.#language === 'vue' ? 'v-pre' : 'is:raw');
    if (tagEnd === '/>' || (VOID.test(name) && !isVueBlock)) return this.#close(name);

    const isHtml = name === 'template' && (attributes.get('lang') || 'html') === 'html';
    if (isVueBlock ? isHtml : name !== 'script' && name !== 'style') return;

    const closer = new RegExp(`</${name.replaceAll(/\W/g, '\\$&')}\\s*>`, 'g');
    const content = { start: this.#at, end: this.#skipTo(closer) };
    if (name === 'script') this.scripts.push({ ...content, attributes });
    else if (name === 'template') this.#add([{ role: 'expression', ...content }]);
    else if (name === 'style' && isVueBlock) this.#cssBindings(content);
    // It is no parent of its own content.
    this.#open.pop();
    this.#eat(new RegExp(closer, 'y'));
  }

  #attribute(attributes: Map<string, string>): void {
    const isVue = this.#language === 'vue';
    if (this.#eat(isVue ? /\s+|\//y : /\s+|\/\/.*|\/\*[^]*?\*\/|\//y)) return;
    if (!isVue && this.#eat(/\{/y)) return this.#expression();

    const start = this.#at;
    const name = this.#eat(/.[^\s=/>]*/y);
    const nameSpan = { start, end: this.#at };
    const value = this.#eat(/\s*=\s*/y) ? this.#value() : undefined;
    attributes.set(name, value ? this.#text.slice(value.start, value.end) : '');
    const isVerbatim = this.#open.at(-1)?.isVerbatim || attributes.has('v-pre');
    if (!isVerbatim) this.#add(codeInAttribute(isVue, this.#text, nameSpan, value));
  }

  #value(): Span {
    const quote = this.#eat(this.#language === 'astro' ? /["'`]/y : /["']/y);
    const hasBraces =
      this.#language === 'svelte' || (this.#language === 'astro' && !/["']/.test(quote));
    const bareEnd = this.#language === 'vue' ? '[\\s>]' : '[\\s>]|/>';
    const stop = new RegExp((quote || bareEnd) + (hasBraces ? '|\\{' : ''), 'g');

    const start = this.#at;
    for (this.#skipTo(stop); this.#eat(/\{/y); this.#skipTo(stop)) this.#expression();
    const end = this.#at;
    this.#at += quote.length;
    return { start, end };
  }

  #cssBindings({ start, end }: Span): void {
    for (const { 0: call, index } of this.#text
      .slice(start, end)
      .matchAll(/(?<=v-bind\s*\(\s*['"]?)[^'"\s].*/g)) {
      this.#add([{ role: 'expression', start: start + index, end: start + index + call.length }]);
    }
  }

  /** In a `<textarea>`, nothing but its own end is a tag. */
  #isText(parent: Element | undefined): boolean {
    const isTextOnly =
      parent?.name === 'textarea' || (parent?.name === 'title' && this.#language === 'vue');
    return isTextOnly && !this.#text.startsWith(`</${parent.name}`, this.#at);
  }

  #add(code: Code[]): void {
    this.code.push(...code);
    this.#open.at(-1)?.patterns.push(...code.filter(({ role }) => role === 'pattern'));
  }

  #enter(name: string, start: number): Element {
    const isVerbatim = this.#open.at(-1)?.isVerbatim ?? false;
    const element = { name, start, end: start, patterns: [], isVerbatim };
    this.#open.push(element);
    return element;
  }

  #close(name: string): void {
    const index = this.#open.findLastIndex((element) => element.name === name);
    for (const element of index < 0 ? [] : this.#open.splice(index)) {
      this.elements.push({ ...element, end: this.#at });
    }
  }

  /** Moves past a sticky pattern, if it matches here, and gives what it matched. */
  #eat(pattern: RegExp): string {
    const [match = ''] = find(pattern, this.#text, this.#at) ?? [];
    this.#at += match.length;
    return match;
  }

  #skipTo(pattern: RegExp): number {
    return (this.#at = find(pattern, this.#text, this.#at)?.index ?? this.#text.length);
  }
}
