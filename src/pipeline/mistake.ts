import type { Node } from '@babel/types';
import { closest } from 'fastest-levenshtein';

/** Bad input, still tied to its node. The pipeline turns it into a `MacroError`. */
export class Mistake extends Error {
  readonly node: Node;

  /** The message gives the cause, then the fix. */
  constructor(node: Node, message: string) {
    super(message);
    this.node = node;
  }
}

export function didYouMean(wrong: string, choices: readonly string[]): string {
  return `Did you mean '${closest(wrong, choices)}'?`;
}

/** A field's name for a message: quoted only if it is not a plain word. */
export function fieldLabel(name: string): string {
  return /^[\p{L}\d_$]+$/u.test(name) ? name : JSON.stringify(name);
}
