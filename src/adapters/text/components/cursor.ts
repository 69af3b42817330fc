import { MacroError, positionAt, type Source } from '../../../pipeline/macro-error.js';

const MAX_NESTING = 500;

/** A position in a component's text. It only moves forward, so a scan takes linear time. */
export class Cursor {
  readonly text: string;
  at: number;

  readonly #source: Source;
  #nesting = 0;

  constructor(source: Source, from = 0) {
    this.#source = source;
    this.text = source.code;
    this.at = from;
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    return this.#find(pattern) !== null;
  }

  /** Moves past a sticky pattern, if it matches here, and gives what it matched. */
  eat(pattern: RegExp): string {
    const [match = ''] = this.#find(pattern) ?? [];
    this.at += match.length;
    return match;
  }

  /** Moves to the next match of a global pattern, or else to the end. */
  skipTo(pattern: RegExp): number {
    return (this.at = this.#find(pattern)?.index ?? this.text.length);
  }

  /** Reads what the last character has opened. The limit keeps the recursion within the stack. */
  nest(read: () => void): void {
    if (++this.#nesting > MAX_NESTING) {
      throw new MacroError(
        `This code nests more than ${MAX_NESTING} deep, which is the limit. ` +
          'Close its braces, or move a part of it into a variable.',
        this.#source,
        positionAt(this.text, this.at - 1),
      );
    }
    read();
    this.#nesting--;
  }

  #find(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }
}
