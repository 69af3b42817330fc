import type { Code } from './directives.js';

/** An element, or a block such as `{#if}`. */
export interface Element {
  name: string;
  parent: Element | undefined;
  /** The code that declares names for its content. */
  patterns: Code[];
  /** Whether braces in it are text. */
  isVerbatim: boolean;
  /** One that is left open, as a `<p>` may be, holds nothing. */
  isClosed: boolean;
}

/** The elements that a scan has met, and which of them are open. */
export class Elements {
  /** In the order of the text, so a parent comes before its children. */
  readonly all: Element[] = [];
  readonly #open: Element[] = [];
  /** Spares a stray end tag the search through all that is open. */
  readonly #openByName = new Map<string, number>();

  get current(): Element | undefined {
    return this.#open.at(-1);
  }

  get depth(): number {
    return this.#open.length;
  }

  open(name: string): Element {
    const parent = this.current;
    const isVerbatim = parent?.isVerbatim ?? false;
    const element = { name, parent, patterns: [], isVerbatim, isClosed: false };
    this.all.push(element);
    this.#open.push(element);
    this.#count(name, 1);
    return element;
  }

  /** Closes the innermost element of this name, with all that is open in it. */
  close(name: string): void {
    if (!this.#openByName.get(name)) return;
    const index = this.#open.findLastIndex((element) => element.name === name);
    for (const element of this.#open.splice(index)) {
      element.isClosed = true;
      this.#count(element.name, -1);
    }
  }

  #count(name: string, change: number): void {
    this.#openByName.set(name, (this.#openByName.get(name) ?? 0) + change);
  }
}
