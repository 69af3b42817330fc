import type { Node } from '@babel/types';

/**
 * Names a mistake for which an adapter has advice of its own.
 * `lost-spec`: an earlier compiler may have stripped the type, or turned the spec into CommonJS.
 */
export type MistakeCode = 'lost-spec';

/** Bad input, still tied to its node. The pipeline turns it into a `MacroError`. */
export class Mistake extends Error {
  readonly node: Node;
  readonly code: MistakeCode | undefined;
  /** Further mistakes that the same step found. */
  others: Mistake[] = [];

  /** The message gives the cause, then the fix. */
  constructor(node: Node, message: string, code?: MistakeCode) {
    super(message);
    this.node = node;
    this.code = code;
  }
}

/** Collects mistakes, so that one does not hide the next. */
export class Mistakes {
  readonly #byNode = new Map<Node, Mistake>();

  get all(): Mistake[] {
    return [...this.#byNode.values()];
  }

  /** Like `map`, but leaves out each item that has a mistake. */
  collect<Item, Output>(items: Item[], step: (item: Item) => Output): Output[] {
    const outputs: Output[] = [];
    for (const item of items) {
      try {
        outputs.push(step(item));
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        for (const mistake of [error, ...error.others]) {
          if (!this.#byNode.has(mistake.node)) this.#byNode.set(mistake.node, mistake);
        }
      }
    }
    return outputs;
  }
}

/** Like `map`, but tries every item before it throws. */
export function mapAll<Item, Output>(items: Item[], step: (item: Item) => Output): Output[] {
  const mistakes = new Mistakes();
  const outputs = mistakes.collect(items, step);
  const [first, ...others] = mistakes.all;
  if (first) throw Object.assign(first, { others });
  return outputs;
}

/** A field's name for a message: quoted only if it is not a plain word. */
export function fieldLabel(name: string): string {
  return /^[\p{L}\d_$]+$/u.test(name) ? name : JSON.stringify(name);
}
